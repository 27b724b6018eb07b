package org.holopage.app.contracts;

import static org.holopage.app.contracts.Violations.require;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.holopage.api.channel.Channel;
import org.holopage.api.code.Code;
import org.holopage.api.input.Origin;
import org.holopage.api.input.Setting;
import org.holopage.api.part.Choice;
import org.holopage.api.part.Declaration;
import org.holopage.api.part.Kind;
import org.holopage.api.part.Parameter;
import org.holopage.api.part.Part;
import org.holopage.app.study.yaml.YamlReader;
import org.holopage.pipeline.catalog.Assembly;
import org.holopage.pipeline.catalog.Catalog;

/**
 * Checks that a part keeps the promises on which counts rest. Parts are named as in a study: {@code "min-sum"}, or
 * {@code "{type: min-sum, iterations: 5}"}. Each check throws an {@link AssertionError} with all the clauses that are
 * broken, so it suits any test framework.
 */
public final class Contracts {
    private static final Path HERE = Path.of("");

    private final Catalog catalog;

    /** Checks parts of a catalog, which may use each other. */
    public Contracts(Catalog catalog) {
        this.catalog = catalog;
    }

    public void checkChannel(String channel) {
        Violations clauses = begin(Kind.CHANNEL, channel);
        new ChannelContract(channel(channel)).check(clauses);
        clauses.finish();
    }

    /** Checks a decoder with the kind of damage that a channel does: erasures, hard errors or soft ones. */
    public void checkDecoder(String decoder, String channel) {
        Violations clauses = begin(Kind.DECODER, decoder);
        Channel served = channel(channel);
        new DecoderContract(create(Kind.DECODER, decoder, served), served.axis()).check(clauses);
        clauses.finish();
    }

    /** Checks a scheme with the kind of damage that a channel does. Choose a short frame, and it takes no time. */
    public void checkScheme(String scheme, String channel) {
        Violations clauses = begin(Kind.SCHEME, scheme);
        Channel served = channel(channel);
        new SchemeContract(create(Kind.SCHEME, scheme, served), served.axis()).check(clauses);
        clauses.finish();
    }

    public void checkInterleaver(String interleaver, String channel) {
        Violations clauses = begin(Kind.INTERLEAVER, interleaver);
        new InterleaverContract(create(Kind.INTERLEAVER, interleaver, channel(channel))).check(clauses);
        clauses.finish();
    }

    public void checkModulation(String modulation, String channel) {
        Violations clauses = begin(Kind.MODULATION, modulation);
        new ModulationContract(create(Kind.MODULATION, modulation, channel(channel))).check(clauses);
        clauses.finish();
    }

    public void checkConstellation(String constellation) {
        Violations clauses = begin(Kind.CONSTELLATION, constellation);
        new ConstellationContract(() -> new Assembly(catalog, HERE).create(choice(Kind.CONSTELLATION, constellation)))
                .check(clauses);
        clauses.finish();
    }

    /** Checks a medium under a channel's page. */
    public void checkMedium(String medium, String channel) {
        Violations clauses = begin(Kind.MEDIUM, medium);
        new MediumContract(create(Kind.MEDIUM, medium, channel(channel))).check(clauses);
        clauses.finish();
    }

    public void checkCode(String code, String channel) {
        Channel served = channel(channel);
        Code built = create(Kind.CODE, code, served);
        begin(Kind.CODE, code)
                .check(
                        "build the same matrix each time",
                        () -> require(
                                built.matrix()
                                        .equals(create(Kind.CODE, code, served).matrix()),
                                "two differ"))
                .check("say of each column whether it is punctured, and send some", () -> {
                    int length = built.matrix().length();
                    require(
                            built.punctured().length() == length,
                            "it speaks of " + built.punctured().length());
                    require(built.punctured().weight() < length, "it sends none");
                })
                .finish();
    }

    private Violations begin(Kind<?> kind, String text) {
        String name = Objects.requireNonNull(
                        catalog.resolve(choice(kind, text), HERE).entries().get("type"))
                .show();
        Declaration<?> declaration = catalog.parts().stream()
                .<Declaration<?>>map(Part::declaration)
                .filter(part -> part.kind().equals(kind) && part.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new Violations("The " + kind.name() + " '" + name + "'")
                .check("declare itself and its parameters in the usual form", () -> declares(declaration));
    }

    private static void declares(Declaration<?> part) {
        require(part.name().matches("[a-z0-9]+(-[a-z0-9]+)*"), "its name is not in kebab-case");
        require(part.help().matches(".+"), "its help is not one line");
        Set<String> names = new HashSet<>(Set.of("type"));
        for (Parameter<?> parameter : Catalog.parameters(part)) {
            require(parameter.name().matches("[a-z0-9]+(_[a-z0-9]+)*"), parameter.name() + " is not in snake_case");
            require(names.add(parameter.name()), "the name " + parameter.name() + " is taken");
            require(parameter.help().matches(".+"), "the help of " + parameter.name() + " is not one line");
        }
    }

    private Channel channel(String text) {
        return new Assembly(catalog, HERE).create(choice(Kind.CHANNEL, text));
    }

    private <T> T create(Kind<T> kind, String text, Channel served) {
        return new Assembly(catalog, HERE).on(served).create(choice(kind, text));
    }

    private static <T> Choice<T> choice(Kind<T> kind, String text) {
        Setting setting = YamlReader.read(text, line -> new Origin(text, 0));
        return new Choice<>(kind, setting);
    }
}
