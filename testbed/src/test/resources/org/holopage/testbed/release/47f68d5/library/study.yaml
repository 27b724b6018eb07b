channel: {type: vhm-regions, width: 128, height: 128}
schemes:
  - {name: rs, type: reed-solomon, n: 63, k: 53, sweep: {snr_db: [3]}}
  - {name: ldpc, type: ldpc, code: {type: regular, variable_degree: 3, check_degree: 12, length: 512}}
sweep: {snr_db: [0, 0.5]}
floor: {sweep: {snr_db: [3]}, frames: 2000}
