# Error rates that both 'run' and 'estimate' can reach, on the reference page.
name: reach-page
schemes:
  - name: waterfall
    type: ldpc
    code: {type: semiregular, degrees: [4, 4, 5, 6], rate: 0.7, length: 512}
    sweep: {snr_db: 1.08}
  - name: outer code
    type: ldpc
    code: {type: regular, variable_degree: 4, check_degree: 16, length: 512}
    outer: {type: reed-solomon, n: 47, k: 41, symbol_bits: 8}
    sweep: {snr_db: 1.9}
stop: {frame_errors: 30}
estimate: {frames: 1e6}
capacity: false
