# Capacity against read rate. A shorter exposure reads faster, but leaves the camera fewer photons, so fewer pages fit.
# The report plots each scheme from a hundredth of this exposure to a hundred times it.
format: 1
name: read-rate
capacity:
  medium:
    type: photon-budget
    m_number: 2
    read_power_mw: 100
    exposure_ms: 1
    wavelength_nm: 532
    quantum_efficiency: 0.5
    read_noise: 20             # electrons
    scatter: 1e-7
schemes:
  - {name: uncoded, type: uncoded}
  - {name: Reed-Solomon, type: reed-solomon, k: best}
  - name: nonuniform LDPC
    type: ldpc
    code: {type: semiregular, degrees: [3, 4, 7, 10], rate: 0.85, length: 10240}
stop: {frame_errors: 100, frames: 2e4}
