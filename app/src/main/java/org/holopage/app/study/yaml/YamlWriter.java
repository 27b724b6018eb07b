package org.holopage.app.study.yaml;

import java.util.List;
import org.holopage.api.input.Setting;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes settings as YAML that reads back the same. */
public final class YamlWriter {
    // In the failsafe schema all scalars are text, as in a setting, so numbers get no quotes.
    private static final DumpSettings STYLE =
            DumpSettings.builder().setSchema(new FailsafeSchema()).setWidth(120).build();

    private YamlWriter() {}

    public static String write(Setting setting) {
        return new Present(STYLE)
                .emitToString(new Serialize(STYLE).serializeOne(node(setting)).iterator());
    }

    private static Node node(Setting setting) {
        if (setting instanceof Setting.Sequence list) {
            return new SequenceNode(
                    Tag.SEQ, list.items().stream().map(YamlWriter::node).toList(), flow(list.items()));
        }
        if (setting instanceof Setting.Mapping map) {
            List<NodeTuple> entries = map.entries().entrySet().stream()
                    .map(entry -> new NodeTuple(scalar(entry.getKey()), node(entry.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
        }
        return scalar(setting.show());
    }

    private static Node scalar(String text) {
        return new ScalarNode(Tag.STR, text, Nulls.isSpelling(text) ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN);
    }

    private static FlowStyle flow(List<Setting> items) {
        return items.stream().allMatch(Setting.Scalar.class::isInstance) ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }
}
