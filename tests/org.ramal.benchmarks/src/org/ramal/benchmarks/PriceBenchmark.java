package org.ramal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;

/** {@code ramal import} of ten times as many prices as SINAPI has inputs, as text, as a page and as XLS. */
public final class PriceBenchmark {
    private static final int ITEMS = 50_000;
    private static final int TARGET_SECONDS = 15;
    private static final String STATES =
            "AC;AL;AM;AP;BA;CE;DF;ES;GO;MA;MG;MS;MT;PA;PB;PE;PI;PR;RJ;RN;RO;RR;RS;SC;SE;SP;TO";

    private PriceBenchmark() {}

    /** @param arguments the folder that holds {@code ramal} */
    public static void main(String[] arguments) throws Exception {
        run(Path.of(arguments[0]));
    }

    private static String table(String priceTitles) {
        Random random = new Random(1);
        int columns = priceTitles.split(";").length;
        StringBuilder text = new StringBuilder("Codigo;Descricao;Unidade;" + priceTitles);
        for (int item = 1; item <= ITEMS; item++) {
            text.append("\n")
                    .append(item)
                    .append(";TUBO PVC PBA JEI CLASSE 12 PARA REDE DE AGUA (NBR 5647) MODELO ")
                    .append(item)
                    .append(";M");
            for (int column = 0; column < columns; column++) {
                text.append(';').append(1 + random.nextInt(900)).append('.').append(10 + random.nextInt(90));
            }
        }
        return text.toString();
    }

    static void run(Path root) throws Exception {
        Path folder = Files.createTempDirectory("ramal-prices");
        Path text = Files.writeString(folder.resolve("states.csv"), table(STATES));
        time(root, "text of 27 states", text);
        String rows = table("Preco").replace(";", "</td><td>").replace("\n", "</td></tr>\n<tr><td>");
        time(
                root,
                "page of one state",
                Files.writeString(folder.resolve("page.xls"), "<table><tr><td>" + rows + "</table>"));
        if (convertsToXls(text)) {
            time(root, "workbook (XLS) of 27 states", folder.resolve("states.xls"));
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static boolean convertsToXls(Path text) throws InterruptedException {
        Path folder = text.getParent();
        try {
            // The filter's options are the separator, the quote and the encoding, by their numbers.
            return new ProcessBuilder(
                                    "soffice",
                                    "-env:UserInstallation="
                                            + folder.resolve("profile").toUri(),
                                    "--headless",
                                    "--infilter=CSV:59,34,76",
                                    "--convert-to",
                                    "xls",
                                    "--outdir",
                                    folder.toString(),
                                    text.toString())
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            System.out.println("XLS was not measured, since LibreOffice makes the file: " + absent.getMessage());
            return false;
        }
    }

    private static void time(Path root, String form, Path file) throws Exception {
        String what = "%.0f MB %s with %d items".formatted(Files.size(file) / 1e6, form, ITEMS);
        ImportBenchmark.time(root, what, TARGET_SECONDS, file, file.resolveSibling("prices.ramal"), "--state", "PB");
    }
}
