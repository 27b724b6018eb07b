/**
 * Density evolution over parallel channels. Equations are those of Pishro-Nik, Rahnavard and Fekri, "Nonuniform Error
 * Correction Using Low-Density Parity-Check Codes", unless another work is named.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.holopage.ensembles.evolution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
