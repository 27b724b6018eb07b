# Error rates that both 'run' and 'estimate' can reach, on a measured map.
name: reach-map
channel: {type: vhm-map, values: [[0, 1, 3], [1, 4, 5]], regions: 3, width: 96, height: 64}
schemes:
  - name: random interleaver
    type: ldpc
    code: {type: eira, column_weight: 4, rate: 0.6, length: 320}
    decoder: min-sum
    interleaver: random
    sweep: {snr_db: 1.45}
  - name: erasure flags
    type: reed-solomon
    n: 31
    k: 21
    erase_below: 1
    sweep: {snr_db: 5.25}
stop: {frame_errors: 20}
estimate: {frames: 3e5}
capacity: false
