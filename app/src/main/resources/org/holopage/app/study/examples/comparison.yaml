# LDPC against Reed-Solomon on the reference medium: what 'holopage run' does with no study.
# 'holopage parts' lists the parts that you can name here, and 'holopage parts NAME' their parameters.
format: 1
name: comparison
seed: 1

channel:
  type: vhm-regions
  width: 1024
  height: 1024
  offsets_db: [0, 1.61, 2.80, 3.74]   # four rings of equal area, worst first

schemes:
  - name: uncoded
    type: uncoded
  - name: RS(255,217)
    type: reed-solomon
    n: 255
    k: 217
  - name: best RS(511,k)
    type: reed-solomon
    n: 511
    k: best                           # the k that stores most
  - name: regular (3,20)
    type: ldpc
    code: {type: regular, variable_degree: 3, check_degree: 20, length: 10240}
  - name: nonuniform (3,4,7,10)
    type: ldpc
    code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}   # a degree for each region
  - name: best LDPC                   # what 'holopage best' finds for this page
    type: ldpc
    code:
      type: irregular
      length: 10176
      lambda:                         # for each region, worst first
        - {2: 0.034876, 3: 0.259646, 17: 0.705478}
        - {3: 1}
        - {3: 1}
        - {3: 0.629502, 17: 0.370498}
      rho: {14: 0.44388, 15: 0.55612}
      construction: quasi-cyclic
    decoder: {type: sum-product, precision: float, iterations: 150}
    stop: {frame_errors: 30, frames: 1e4}

# That decoder is slow, so its estimate would take minutes. Without this line, you get it.
estimate: {skip: [best LDPC]}

# With no sweep, each scheme's waterfall is found. To choose the points yourself:
# sweep: {snr_db: {from: 0.6, to: 1.1, step: 0.1}}

# For each point, whichever comes first. With no limit in seconds, every machine gives the same counts.
stop: {frame_errors: 100, frames: 1e5}

# The worst region has this raw BER with this many pages, and its SNR falls as pages^-exponent.
capacity: {target_ber: 1e-12, pages: 1000, raw_ber: 1e-3, exponent: 2}
