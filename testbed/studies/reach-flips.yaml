# An error rate that both 'run' and 'estimate' can reach, on two binary symmetric channels.
name: reach-flips
channel: {type: bsc, weights: [1, 2]}
schemes:
  - name: flips
    type: ldpc
    code: {type: regular, variable_degree: 4, check_degree: 8, length: 384}
    decoder: min-sum
    sweep: {crossover: 0.023}
stop: {frame_errors: 30}
estimate: {frames: 1e6}
