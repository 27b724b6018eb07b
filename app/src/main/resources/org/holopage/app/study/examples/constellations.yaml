# Which constellation stores most? Each gets the Reed-Solomon code that suits it best, and is compared with its own limit.
# Here optical noise dominates. For detector noise, add --set capacity.exponent=4
# For the best LDPC scheme on one of them: holopage best --set channel.pixels=qam
format: 1
name: constellations
capacity: {exponent: 2}
schemes:
  - {name: on-off, type: reed-solomon, k: best}
  - {name: grey 4, type: reed-solomon, k: best, pixels: {type: grey, levels: 4}}
  - {name: psk 2, type: reed-solomon, k: best, pixels: {type: psk, levels: 2}}
  - {name: psk 4, type: reed-solomon, k: best, pixels: {type: psk, levels: 4}}
  - {name: psk 8, type: reed-solomon, k: best, pixels: {type: psk, levels: 8}}
  - {name: qam 16, type: reed-solomon, k: best, pixels: {type: qam, levels: 16}}
stop: {frame_errors: 30, frames: 5000}
