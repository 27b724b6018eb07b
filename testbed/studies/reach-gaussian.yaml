# Error rates that both 'run' and 'estimate' can reach, on the Gaussian channel.
name: reach-gaussian
channel: awgn
schemes:
  - name: punctured
    type: punctured
    code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}
    rate: 0.6
    sweep: {ebn0_db: 4.9}
  - name: improved decoder
    type: ldpc
    code: {type: array, prime: 23, rows: 4, columns: 16}
    decoder: {type: guess-bits, inner: min-sum}
    sweep: {ebn0_db: 4.6}
  - name: eIRA
    type: ldpc
    code:
      type: eira
      length: 4161
      lambda: {1: 0.00007, 2: 0.1014, 3: 0.5895, 7: 0.1829, 8: 0.1262}
      rho: {19: 0.3037, 20: 0.6963}
    decoder: {type: sum-product, precision: 32, schedule: flooding}
    sweep: {ebn0_db: 3.6}
    stop: {frame_errors: 40}
stop: {frame_errors: 30}
estimate: {frames: 5e5}
