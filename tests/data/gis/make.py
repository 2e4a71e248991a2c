"""Writes the sample maps with GDAL, so that Ramal's readers are tested on another program's files. Run it in this folder."""
import glob
import os
import zipfile

from osgeo import gdal, ogr, osr

ogr.UseExceptions()
TEXT, REAL, WHOLE = ogr.OFTString, ogr.OFTReal, ogr.OFTInteger
LAYERS = {
    "tubulação": (ogr.wkbLineString, {"CODIGO": TEXT, "DN": WHOLE, "MATERIAL": TEXT, "LOTES": WHOLE, "BAIRRO": TEXT, "RUGOS_EQ": REAL}, [
        ("LINESTRING(513000 9240000,513100 9240000)", "Saída", 100, "PVC PBA", 4, "São José", 0.06),
        ("LINESTRING(513100 9240000,513100 9240030,513140 9240060)", "B", 75, "PVC PBA", 7, "São José", 0.06),
        ("LINESTRING(513100 9240000,513220 9240000)", "C", 50, "PVC PBA", 2, "Centro", 0.06)]),
    "nos": (ogr.wkbPoint, {"NOME": TEXT, "COTA": REAL, "VAZAO": TEXT}, [
        ("POINT(513000 9240000)", "Início", 312.456, None),
        ("POINT(513100 9240000)", "Meio", 305.5, "1,250")]),
    "curvas": (ogr.wkbLineString25D, {"TIPO": TEXT}, [
        ("LINESTRING Z(512900 9239900 320,512900 9240200 320)", "mestra"),
        ("LINESTRING Z(513300 9239900 280,513300 9240200 280)", "mestra")]),
    "casas": (ogr.wkbPolygon, {"ECONOMIAS": WHOLE}, [
        ("POLYGON((513040 9240010,513040 9240020,513050 9240020,513050 9240010,513040 9240010),"
         "(513044 9240014,513046 9240014,513046 9240016,513044 9240016,513044 9240014))", 3)]),
}


def write(driver, target, options):
    system = osr.SpatialReference()
    system.ImportFromEPSG(31984)
    source = ogr.GetDriverByName(driver).CreateDataSource(target)
    for name, (shape, fields, rows) in LAYERS.items():
        layer = source.CreateLayer(name, system, shape, options)
        for field, kind in fields.items():
            layer.CreateField(ogr.FieldDefn(field, kind))
        for geometry, *values in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(geometry))
            for field, value in zip(fields, values):
                feature.SetField(field, value)
            layer.CreateFeature(feature)
    return source


gdal.SetConfigOption("OGR_SQLITE_PRAGMA", "page_size=512")
write("GPKG", "bairro.gpkg", ["SPATIAL_INDEX=NO"]).ExecuteSQL("VACUUM")
write("ESRI Shapefile", "bairro", ["ENCODING=CP1252"])
with zipfile.ZipFile("bairro.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    for part in sorted(glob.glob("bairro/*")):
        archive.write(part)
        os.remove(part)
os.rmdir("bairro")
