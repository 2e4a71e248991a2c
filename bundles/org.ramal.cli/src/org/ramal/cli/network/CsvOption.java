package org.ramal.cli.network;

import java.util.stream.Stream;
import org.ramal.edit.sheet.CsvStyle;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that chooses how a command writes its tables. */
final class CsvOption {
    @Option(names = "--format", converter = ByFormat.class)
    private CsvStyle style = CsvStyle.PLAIN;

    CsvStyle style() {
        return style;
    }

    /** Takes the names that {@code ramal export} has for them. */
    static final class ByFormat implements ITypeConverter<CsvStyle> {
        @Override
        public CsvStyle convert(String name) {
            return Stream.of(CsvStyle.values())
                    .filter(each -> each.format().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(name));
        }
    }
}
