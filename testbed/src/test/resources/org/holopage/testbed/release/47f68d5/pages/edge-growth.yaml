channel: {type: vhm-regions, width: 256, height: 256}
schemes:
  - name: grown
    type: ldpc
    code: {type: irregular, lambda: {2: 0.1, 3: 0.5, 8: 0.4}, rate: 0.7, length: 2000, construction: edge-growth}
    interleaver: random
