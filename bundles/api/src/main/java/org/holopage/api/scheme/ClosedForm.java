package org.holopage.api.scheme;

import java.util.List;
import java.util.function.DoubleFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** What {@link Scheme#closedForm} may return if its formula also tells the regions apart. */
@ConsumerType
public interface ClosedForm extends DoubleFunction<ErrorRates> {
    /** Returns the BER of the code bits in each region, after decoding. */
    List<Double> regionBers(double level);
}
