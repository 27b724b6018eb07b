package org.holopage.api.channel;

import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** The distribution of a bit's LLR in nats, negated where a 1 was sent. Both values of the bit are equally likely. */
@ConsumerType
public interface LlrLaw {
    /** Returns the probability under the first of some rising edges, between each and the next, and over the last. */
    double[] histogram(double[] edges);

    /** Returns the mean of a smooth function of the LLR. */
    double mean(DoubleUnaryOperator function);
}
