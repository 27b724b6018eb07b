name: flipper
channel: awgn
schemes:
  - name: flipper
    type: ldpc
    code: {type: regular, variable_degree: 3, check_degree: 6, length: 512}
    decoder: {type: flipper, iterations: 100}
sweep: {ebn0_db: [4, 5]}
stop: {frames: 500}
