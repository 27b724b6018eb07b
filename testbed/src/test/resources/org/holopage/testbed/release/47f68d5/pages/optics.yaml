channel: {type: vhm-optics, width: 256, height: 256, dust: 0.0002, dead_pixels: 0.0001}
schemes:
  - name: optical
    type: ldpc
    code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.7, length: 4096}
