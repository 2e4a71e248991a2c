package org.ramal.report.cad.dxf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ramal.core.result.Picture;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.SheetFrame;

/** The logo as rows of small solids, since a DXF can only link an image, and links are lost when a file is sent on. */
final class LogoMosaic {
    /** The side of a cell, in millimetres. */
    private static final double CELL = 0.2;

    private static final int WHITE = 0xFFFFFF;

    private LogoMosaic() {}

    /** Placed as in the title block. Empty where the picture cannot be decoded. */
    static Board of(Picture logo) {
        Board board = new Board();
        BufferedImage image;
        try {
            image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(logo.file())));
        } catch (IOException undecoded) {
            return board;
        }
        double pixel =
                Math.min((SheetFrame.LOGO_WIDTH - 4) / image.getWidth(), SheetFrame.LOGO_HEIGHT / image.getHeight());
        int columns = (int) (image.getWidth() * pixel / CELL);
        int rows = (int) (image.getHeight() * pixel / CELL);
        double left = (SheetFrame.LOGO_WIDTH - columns * CELL) / 2;
        for (int row = 0; row < rows; row++) {
            int y = (int) ((row + 0.5) * CELL / pixel);
            int[] colours = IntStream.range(0, columns)
                    .map(column -> plain(image.getRGB((int) ((column + 0.5) * CELL / pixel), y)))
                    .toArray();
            double top = SheetFrame.LOGO_BOTTOM + (SheetFrame.LOGO_HEIGHT + rows * CELL) / 2 - row * CELL;
            for (int start = 0, end = 1; end <= columns; end++) {
                if (end == columns || colours[end] != colours[start]) {
                    double from = left + start * CELL;
                    double to = left + end * CELL;
                    if (colours[start] != WHITE) {
                        board.solid(
                                new Board.Pen("LOGO", colours[start], 0),
                                from,
                                top,
                                to,
                                top,
                                to,
                                top - CELL,
                                from,
                                top - CELL);
                    }
                    start = end;
                }
            }
        }
        return board;
    }

    /** One of six levels of each primary, so that neighbours join. What is transparent is the paper. */
    private static int plain(int argb) {
        return argb >>> 24 < 128
                ? WHITE
                : IntStream.of(0, 8, 16)
                        .map(shift -> ((argb >> shift & 255) + 25) / 51 * 51 << shift)
                        .sum();
    }
}
