package org.holopage.modulation;

import org.holopage.api.part.Arguments;
import org.holopage.api.part.Context;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Part;
import org.holopage.api.scheme.Modulation;
import org.osgi.service.component.annotations.Component;

/** Offers a modulation that writes a block of bits as a block of pixels, of which a fixed number are lit. */
public abstract class BlockCodePart implements Part<Modulation> {
    private final Declaration<Modulation> declaration;
    private final int bits;
    private final int pixels;
    private final int lit;

    /** Offers {@code balanced-6-8}. */
    @Component(service = Part.class)
    public static final class Balanced extends BlockCodePart {
        public Balanced() {
            super("balanced-6-8", "Writes 6 bits as 8 pixels, of which 4 are lit", 6, 8, 4);
        }
    }

    /** Offers {@code sparse-2-4}. */
    @Component(service = Part.class)
    public static final class OneOfFour extends BlockCodePart {
        public OneOfFour() {
            super("sparse-2-4", "Writes 2 bits as 4 pixels, of which 1 is lit", 2, 4, 1);
        }
    }

    /** Offers {@code sparse-3-16}. */
    @Component(service = Part.class)
    public static final class ThreeOfSixteen extends BlockCodePart {
        public ThreeOfSixteen() {
            super("sparse-3-16", "Writes 8 bits as 16 pixels, of which 3 are lit and no two of these touch", 8, 16, 3);
        }
    }

    private BlockCodePart(String name, String summary, int bits, int pixels, int lit) {
        declaration = Declaration.of(Kind.MODULATION, name, summary);
        this.bits = bits;
        this.pixels = pixels;
        this.lit = lit;
    }

    @Override
    public Declaration<Modulation> declaration() {
        return declaration;
    }

    @Override
    public Modulation create(Arguments arguments, Context context) {
        return Codebook.of(bits, pixels, lit).on(context);
    }
}
