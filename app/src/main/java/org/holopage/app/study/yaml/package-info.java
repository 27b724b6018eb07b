/** Reads and writes YAML as settings that know their lines. */
@NullMarked
package org.holopage.app.study.yaml;

import org.jspecify.annotations.NullMarked;
