package org.ramal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.CommonObjectDataSubRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TextObjectRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.ramal.text.UserException;

/** Reads the sheets of an Excel 97–2003 workbook, from POI's stream of records. */
final class XlsReader {
    /** The number by which the format knows that function. */
    private static final int HYPERLINK = 359;

    private final SheetBuilder builder;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private final List<SheetBuilder.Format> styles = new ArrayList<>();
    private final List<String> captions = new ArrayList<>();
    private SSTRecord strings;
    /** A formula whose result is the text in a later record. */
    private FormulaRecord awaitingText;

    private boolean inComment;

    private XlsReader(Path file) {
        builder = new SheetBuilder(file);
    }

    static List<Sheet> read(Path file) throws UserException {
        // From the file, since from a stream POI first takes all the memory that the header claims.
        try (FileChannel channel = FileChannel.open(file);
                POIFSFileSystem container = new POIFSFileSystem(channel, true);
                InputStream stream = container.createDocumentInputStream(
                        HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            return new XlsReader(file).sheets(new RecordFactoryInputStream(stream, false));
        } catch (EncryptedDocumentException locked) {
            throw new UserException(TableImporter.MESSAGES.text("workbook-locked", file), locked);
        } catch (OldExcelFormatException old) {
            throw new UserException(TableImporter.MESSAGES.text("workbook-old", file), old);
        } catch (IOException | RuntimeException damaged) {
            // POI tells of damage by unchecked exceptions of many kinds.
            throw new UserException(TableImporter.MESSAGES.text("not-xls", file), damaged);
        }
    }

    private List<Sheet> sheets(RecordFactoryInputStream records) throws IOException, UserException {
        // The workbook's own part comes first, then each sheet's. A chart is a part within its sheet's.
        int depth = 0;
        boolean inSheets = false;
        for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord start) {
                if (!inSheets && start.getVersion() < BOFRecord.VERSION) {
                    throw new OldExcelFormatException("BIFF5");
                }
                depth++;
            } else if (record instanceof EOFRecord && --depth == 0) {
                if (inSheets) {
                    BoundSheetRecord tab = tabs.get(sheets.size());
                    sheets.add(builder.finish(
                            tab.getSheetname(), tab.isHidden() || tab.isVeryHidden(), List.copyOf(captions)));
                    captions.clear();
                } else {
                    tabs.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
                }
                inSheets = true;
            } else if (!inSheets) {
                readShared(record);
            } else if (depth == 1) {
                readInSheet(record);
            }
        }
        if (depth != 0 || sheets.size() != tabs.size()) {
            throw new java.io.EOFException();
        }
        return sheets;
    }

    private void readShared(Record record) {
        if (record instanceof BoundSheetRecord tab) {
            tabs.add(tab);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof FormatRecord format) {
            formatCodes.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            int id = style.getFormatIndex();
            styles.add(SheetBuilder.Format.of(id, formatCodes.get(id)));
        } else if (record instanceof DateWindow1904Record window && window.getWindowing() == 1) {
            builder.countFrom1904();
        }
    }

    private void readInSheet(Record record) throws UserException {
        if (record instanceof NumberRecord cell) {
            number(cell, cell.getValue());
        } else if (record instanceof LabelSSTRecord cell) {
            text(cell, strings.getString(cell.getSSTIndex()).getString());
        } else if (record instanceof LabelRecord cell) {
            text(cell, cell.getValue());
        } else if (record instanceof BoolErrRecord cell) {
            text(cell, cell.isBoolean() ? truth(cell.getBooleanValue()) : SheetBuilder.FAILED);
        } else if (record instanceof FormulaRecord cell) {
            readFormula(cell);
        } else if (record instanceof StringRecord result && awaitingText != null) {
            text(awaitingText, result.getString());
        } else if (record instanceof RowRecord row && row.getZeroHeight()) {
            builder.hide(row.getRowNumber() + 1);
        } else if (record instanceof MergeCellsRecord ranges) {
            for (int index = 0; index < ranges.getNumAreas(); index++) {
                CellRangeAddress range = ranges.getAreaAt(index);
                builder.merge(
                        range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn(), range.getLastColumn());
            }
        } else if (record instanceof ObjRecord object) {
            inComment = object.getSubRecords().stream()
                    .anyMatch(part -> part instanceof CommonObjectDataSubRecord common
                            && common.getObjectType() == CommonObjectDataSubRecord.OBJECT_TYPE_COMMENT);
        } else if (record instanceof TextObjectRecord box && !inComment) {
            captions.addAll(box.getStr().getString().lines().toList());
        }
    }

    private void readFormula(FormulaRecord cell) throws UserException {
        Optional<String> label = linkLabel(cell);
        CellType type = cell.getCachedResultTypeEnum();
        awaitingText = label.isEmpty() && cell.hasCachedResultString() ? cell : null;
        if (label.isPresent()) {
            text(cell, label.get());
        } else if (type == CellType.NUMERIC) {
            number(cell, cell.getValue());
        } else if (type != CellType.STRING) {
            text(cell, type == CellType.BOOLEAN ? truth(cell.getCachedBooleanValue()) : SheetBuilder.FAILED);
        }
    }

    /** As {@link SheetBuilder#linkLabel}, for a formula that is stored with each function after its arguments. */
    private static Optional<String> linkLabel(FormulaRecord cell) {
        List<Ptg> terms = Stream.of(cell.getParsedExpression())
                .filter(term -> !(term instanceof AttrPtg))
                .toList();
        if (terms.size() > 2
                && terms.get(terms.size() - 1) instanceof AbstractFunctionPtg function
                && function.getNumberOfOperands() == 2
                && function.getFunctionIndex() == HYPERLINK) {
            Ptg label = terms.get(terms.size() - 2);
            if (label instanceof StringPtg words) {
                return Optional.of(words.getValue());
            }
            if (label instanceof IntPtg || label instanceof NumberPtg) {
                return Optional.of(label.toFormulaString());
            }
        }
        return Optional.empty();
    }

    private static String truth(boolean value) {
        return value ? "1" : "0";
    }

    private void text(CellValueRecordInterface cell, String value) throws UserException {
        builder.text(cell.getRow() + 1, cell.getColumn(), value);
    }

    private void number(CellValueRecordInterface cell, double value) throws UserException {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        if (Double.isFinite(value)) {
            builder.number(
                    cell.getRow() + 1,
                    cell.getColumn(),
                    value,
                    style < styles.size() ? styles.get(style) : SheetBuilder.Format.PLAIN);
        } else {
            text(cell, SheetBuilder.FAILED);
        }
    }
}
