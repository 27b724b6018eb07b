channel: {type: vhm-regions, width: 256, height: 256}
schemes:
  - name: drawn
    type: ldpc
    code: {type: semiregular, degrees: [3, 4, 6, 8], rate: 0.75, length: 4096, construction: quasi-cyclic, seed: 5}
