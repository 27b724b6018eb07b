# The scheme that stores most on the reference medium: one codeword fills the page.
# It is what 'holopage best --length 1048576 --effort 2.2' finds.
format: 1
name: record

schemes:
  - name: record
    type: ldpc
    code:
      type: irregular
      length: 1048576
      lambda:                         # for each region, worst first
        - {2: 0.19109, 10: 0.274146, 11: 0.473439, 50: 0.061325}
        - {2: 0.205365, 3: 0.794635}
        - {3: 1}
        - {3: 0.196497, 50: 0.803503}
      rho: {18: 0.929408, 19: 0.070592}
      construction: lifted-random
      seed: 3
    decoder: {type: sum-product, precision: 8, iterations: 450}
    outer: {type: bch, n: 700928, t: 48}

sweep: {snr_db: [-2.5567, -2.5526, -2.5443, -2.5361, -2.5278, -2.5195, -2.5154]}
stop: {frame_errors: 20, frames: 2560}
floor: {frames: 1024}
