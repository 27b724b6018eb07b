# The built-in comparison's nonuniform code near its operating point, for 10^12 payload bits.
# The first point gives the share of bits wrong in a failed frame, which turns a bound on FER into one on BER.
name: trillion-bits
seed: 1
schemes:
  - name: nonuniform (3,4,7,10)
    type: ldpc
    code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}
sweep: {snr_db: [0.9, 1.32]}
stop: {frame_errors: 100, frames: 1.15e8}
capacity: false
