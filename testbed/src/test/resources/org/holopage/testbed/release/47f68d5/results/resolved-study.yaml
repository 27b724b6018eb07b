format: 1
name: released
seed: 1
channel:
  type: vhm-regions
  width: 128
  height: 128
  offsets_db: [0, 1.61, 2.8, 3.74]
schemes:
- name: uncoded
  type: uncoded
  length: 1024
  interleaver:
    type: matched
  sweep:
    snr_db: [-1.0, 0.0]
  stop:
    frames: 1500
- name: rs
  type: reed-solomon
  n: 63
  k: best
  erase_below: 0
  interleaver:
    type: matched
  sweep:
    snr_db: [2.0, 3.0]
  stop:
    frames: 1500
- name: rs regions
  type: reed-solomon-regions
  n: 63
  k: best
  erase_below: 0
  interleaver:
    type: matched
  sweep:
    snr_db: [2.0]
  stop:
    frames: 1500
- name: nonuniform
  type: ldpc
  code:
    type: semiregular
    degrees: [3, 4, 5, 6]
    rate: 0.75
    length: 1024
    seed: 1
    construction: auto
    expurgate: 0
  interleaver:
    type: matched
  sweep:
    snr_db: [-0.5, -0.25, 0.0, 0.25, 0.5]
  stop:
    frames: 1500
- name: punctured rate=0.6
  type: punctured
  code:
    type: regular
    variable_degree: 3
    check_degree: 6
    length: 600
    seed: 1
    construction: auto
    expurgate: 0
  decoder:
    type: min-sum
    iterations: 50
    schedule: layered
    precision: 8
  rate: 0.6
  pattern: designed
  seed: 1
  interleaver:
    type: matched
  sweep:
    snr_db: [-1.0, 0.0]
  stop:
    frames: 1500
- name: punctured rate=0.7
  type: punctured
  code:
    type: regular
    variable_degree: 3
    check_degree: 6
    length: 600
    seed: 1
    construction: auto
    expurgate: 0
  decoder:
    type: min-sum
    iterations: 50
    schedule: layered
    precision: 8
  rate: 0.7
  pattern: designed
  seed: 1
  interleaver:
    type: matched
  sweep:
    snr_db: [-1.0, 0.0]
  stop:
    frames: 1500
- name: uep
  type: ldpc
  code:
    type: uep
    length: 2000
    rate: 0.5
    header_bits: 50
    depth: 2
    seed: 1
  interleaver:
    type: random
    seed: 1
  sweep:
    snr_db: [-3.5]
  stop:
    frames: 1500
- name: layers
  type: ldpc
  code:
    type: eira
    column_weight: 3
    rate: 0.75
    length: 1008
    seed: 1
    expurgate: 0
  decoder:
    type: guess-bits
    guesses: 2
    keep: first
    inner:
      type: sum-product
      iterations: 50
      schedule: layered
      precision: float
  interleaver:
    type: block
  modulation:
    type: balanced-6-8
  outer:
    type: reed-solomon
    n: 63
    k: 59
    erase_below: 0
    interleaver:
      type: matched
  sweep:
    snr_db: [-1.0]
  stop:
    frames: 1500
capacity:
  exponent: 2.0
  pages: 1000
  raw_ber: 0.001
  target_ber: 1.0E-12
floor:
  frames: 3000
