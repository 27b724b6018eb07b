# An error rate that both 'run' and 'estimate' can reach, on the erasure channel.
name: reach-erasures
channel: bec
schemes:
  - name: erasures
    type: ldpc
    code: {type: regular, variable_degree: 3, check_degree: 6, length: 256}
    sweep: {erasure: 0.25}
stop: {frame_errors: 30}
estimate: {frames: 1e6}
