"""Writes the small elevation models of this folder with GDAL, and levels.tsv with the levels that GDAL and PROJ read in
them and in the reference files. Run it from this folder, with Python's osgeo, pyproj and numpy."""
import glob
import os
import random

import numpy
from osgeo import gdal, osr
from pyproj import CRS, Transformer

gdal.UseExceptions()
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
SHARED = "../../../../shared/"
UTM = (513000, 30, 0, 9240000, 0, -30)
DEGREES = (-38.9, 1 / 3600, 0, -6.8, 0, -1 / 3600)
IBGE = {6378160: "-67.35,3.88,-38.22", 6378388: "-206.05,168.28,-3.82"}
ROWS, COLUMNS = numpy.mgrid[0:20, 0:24]
GROUND = 300 + 2.5 * COLUMNS - 1.25 * ROWS + 8 * numpy.sin(COLUMNS / 3) * numpy.cos(ROWS / 2)
TILES = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 "


def write(name, kind="Float32", options="", crs="EPSG:31984", place=UTM, values=GROUND, bands=1, change=None):
    model = gdal.GetDriverByName("MEM").Create("", 24, 20, bands, gdal.GetDataTypeByName(kind))
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    model.SetSpatialRef(system)
    model.SetGeoTransform(place)
    model.GetRasterBand(1).WriteRaster(0, 0, 24, 20, values.astype(float).tobytes(), buf_type=gdal.GDT_Float64)
    if change:
        change(model, model.GetRasterBand(1))
    driver = {"tif": "GTiff", "asc": "AAIGrid"}[name[-3:]]
    gdal.GetDriverByName(driver).CreateCopy(name, model, options=options.split())


def scaled(model, band):
    band.SetScale(0.01)
    band.SetOffset(320)


def alpha(model, band):
    model.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
    model.GetRasterBand(2).Fill(65535)
    model.GetRasterBand(2).WriteRaster(0, 0, 10, 20, bytes(400))


def masked(model, band):
    model.CreateMaskBand(gdal.GMF_PER_DATASET)
    band.GetMaskBand().Fill(255)
    band.GetMaskBand().WriteRaster(0, 0, 10, 20, bytes(200))


def fixtures():
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    write("plain.tif", "Int16")
    write("lzw.tif", "Int16", TILES + "COMPRESS=LZW PREDICTOR=2 ENDIANNESS=BIG")
    write("deflate.tif", options="COMPRESS=DEFLATE PREDICTOR=3 BLOCKYSIZE=7")
    write("float_differences.tif", options="COMPRESS=LZW PREDICTOR=2")
    write("double_bigtiff.tif", "Float64", TILES + "BIGTIFF=YES COMPRESS=DEFLATE PREDICTOR=3")
    write("float_big_endian.tif", options="ENDIANNESS=BIG")
    write("packbits.tif", "UInt32", "COMPRESS=PACKBITS")
    write("scaled.tif", "Int16", values=(GROUND - 320) * 100, change=scaled)
    write("scaled_vertical.tif", "Int16", crs="EPSG:31984+5730", values=(GROUND - 320) * 100, change=scaled)
    write("feet.tif", "Int16", change=lambda model, band: band.SetUnitType("ft"))
    write("point.tif", "Int16", change=lambda model, band: model.SetMetadataItem("AREA_OR_POINT", "Point"))
    write("voids.tif", "Int16", values=numpy.where(COLUMNS < 10, 1, GROUND), change=lambda model, band: band.SetNoDataValue(1))
    write("sparse.tif", "Int16", TILES + "SPARSE_OK=YES", values=numpy.where(COLUMNS < 16, 1, GROUND),
          change=lambda model, band: band.SetNoDataValue(1))
    write("alpha.tif", "UInt16", "ALPHA=YES COMPRESS=LZW PREDICTOR=2", bands=2, change=alpha)
    write("alpha_planes.tif", "UInt16", "ALPHA=YES INTERLEAVE=BAND COMPRESS=LZW", bands=2, change=alpha)
    write("mask.tif", "Int16", change=masked)
    write("turned.tif", "Int16", place=(513000, 28, 10, 9240000, 10, -28))
    write("south_up.tif", "Int16", place=(513000, 30, 0, 9240000, 0, 20))
    write("world_file.tif", "Int16", "PROFILE=BASELINE TFW=YES")
    write("sad69.tif", "Int16", crs="EPSG:29194")
    write("sad69_esri.tif", "Int16", "GEOTIFF_KEYS_FLAVOR=ESRI_PE", crs="EPSG:29194")
    write("corrego_degrees.tif", "Int16", crs="EPSG:4225", place=DEGREES)
    write("next_zone.tif", "Int16", crs="EPSG:31985", place=(180000, 30, 0, 9240000, 0, -30))
    write("own_mercator.tif", "Int16", place=(150000, 30, 0, 250000, 0, -30),
          crs="+proj=tmerc +lat_0=-6.8 +lon_0=-38.9 +k=1.00005 +x_0=150000 +y_0=250000 +ellps=GRS80")
    write("own_albers.tif", "Int16", place=(6660000, 30, 0, 10510000, 0, -30),
          crs="+proj=aea +lat_0=-12 +lon_0=-54 +lat_1=-2 +lat_2=-22 +x_0=5000000 +y_0=10000000 +ellps=GRS80")
    write("degrees.asc", "Int16", crs="EPSG:4674", place=DEGREES)
    write("oblong.asc", "Int16", crs="EPSG:29194", place=(513000, 30, 0, 9240000, 0, -20))
    write("other/zstd.tif", "Int16", "COMPRESS=ZSTD")
    write("other/colour.tif", "Byte", "COMPRESS=LZW", crs="EPSG:4326", place=DEGREES, bands=3)
    write("other/shaded.tif", "Byte", "COMPRESS=LZW", values=GROUND - 200)
    write("other/zero_filled.tif", "Int16", values=numpy.where(COLUMNS < 10, 0, GROUND))
    write("other/undeclared.tif", "Int16", values=numpy.where(COLUMNS < 10, -32768, GROUND))
    write("other/centimetres.tif", "UInt16", values=GROUND * 100)
    write("other/slopes.tif", "Int16", change=lambda model, band: band.SetUnitType("degree"))
    write("other/sinusoidal.tif", "Int16", crs="+proj=sinu +ellps=GRS80")


def levels(path, name, out):
    model = gdal.Open(path)
    band = model.GetRasterBand(1)
    system = model.GetSpatialRef()
    source = CRS(system.ExportToWkt() if system else "EPSG:31984")
    source = source.sub_crs_list[0] if source.is_compound else source
    shift = IBGE.get(round(source.ellipsoid.semi_major_metre))
    if shift:
        words = [word for word in source.to_proj4().split() if "towgs84" not in word]
        source = CRS(" ".join(words) + " +towgs84=" + shift)
    middle = gdal.ApplyGeoTransform(model.GetGeoTransform(), model.RasterXSize / 2, model.RasterYSize / 2)
    longitude, latitude = Transformer.from_crs(source, 4326, always_xy=True).transform(*middle)
    zone = 24 if "/" not in path else int((longitude + 180) // 6) + 1
    target = (32700 if latitude < 0 else 32600) + zone
    chance = random.Random(name)
    for _ in range(6):
        column, row = chance.uniform(0, model.RasterXSize - 1), chance.uniform(0, model.RasterYSize - 1)
        place = gdal.ApplyGeoTransform(model.GetGeoTransform(), column + 0.5, row + 0.5)
        x, y = Transformer.from_crs(source, target, always_xy=True).transform(*place)
        cells = numpy.frombuffer(band.ReadRaster(int(column), int(row), 2, 2, buf_type=gdal.GDT_Float64)).reshape(2, 2)
        level = numpy.array([1 - row % 1, row % 1]) @ cells @ numpy.array([1 - column % 1, column % 1])
        level = (level * (band.GetScale() or 1) + (band.GetOffset() or 0)) * (0.3048 if band.GetUnitType() == "ft" else 1)
        known = all(band.GetMaskBand().ReadRaster(int(column), int(row), 2, 2))
        print(name, f"EPSG:{target}", f"{x:.4f}", f"{y:.4f}", f"{level:.4f}" if known else "NaN", sep="\t", file=out)


os.makedirs("other", exist_ok=True)
fixtures()
with open("levels.tsv", "w") as table:
    for own in sorted(glob.glob("*.tif") + glob.glob("*.asc")):
        levels(own, own, table)
    for real in sorted(glob.glob(SHARED + "inputs/elevation/*.tif") + glob.glob(SHARED + "layout/*/*.tif")):
        levels(real, real[len(SHARED):], table)
