package org.ramal.io.raster;

/** The tags of TIFF, GeoTIFF and GDAL that are read. */
enum TiffTag {
    KIND(254),
    WIDTH(256),
    HEIGHT(257),
    BITS(258),
    COMPRESSION(259),
    COLOURS(262),
    STRIP_OFFSETS(273),
    BANDS(277),
    STRIP_ROWS(278),
    STRIP_LENGTHS(279),
    PLANES(284),
    PREDICTOR(317),
    TILE_WIDTH(322),
    TILE_HEIGHT(323),
    TILE_OFFSETS(324),
    TILE_LENGTHS(325),
    EXTRA_BANDS(338),
    NUMBER_FORMAT(339),
    PIXEL_SCALE(33_550),
    TIE_POINTS(33_922),
    TRANSFORMATION(34_264),
    GEO_KEYS(34_735),
    GEO_NUMBERS(34_736),
    GEO_TEXTS(34_737),
    GDAL_METADATA(42_112),
    GDAL_NO_DATA(42_113);

    final int code;

    TiffTag(int code) {
        this.code = code;
    }
}
