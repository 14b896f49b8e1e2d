#include "core/io/export/dxf_file.h"

#include "core/cutting/cut_sequence.h"
#include "core/cutting/empty_space.h"
#include "core/cutting/offcuts.h"
#include "core/cutting/plan_cost.h"
#include "core/io/export/machine_text.h"
#include "core/io/export/outlines.h"
#include "core/io/export/pattern_note.h"
#include "core/io/wording.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace sheetwise {
namespace {

/// A DXF file is a list of numbered values. CAD programs insist on all the tables below, even empty ones, and on
/// each object naming its owner. R12 has neither handles, owners nor subclasses, and only some of the tables.
class DxfWriter {
public:
    DxfWriter(const Job& job, const Sheet& sheet, DxfVersion version)
        : job_(job), sheet_(sheet), raw_(rawRect(job, sheet)), r12_(version == DxfVersion::R12) {}

    QByteArray write() && {
        if (!r12_)
            section("CLASSES", [] {});
        section("TABLES", [&] { tables(); });
        if (!r12_)
            section("BLOCKS", [&] { blocks(); });
        section("ENTITIES", [&] { entities(); });
        if (!r12_)
            section("OBJECTS", [&] { dictionaries(); });
        put(0, "EOF");
        // The header comes first in the file, but has to know the last handle.
        const QByteArray body = std::exchange(bytes_, {});
        section("HEADER", [&] { header(); });
        return bytes_ + body;
    }

private:
    using Tags = std::initializer_list<std::pair<int, QByteArray>>;

    void put(int code, const QByteArray& value) {
        if (r12_ && (code == 5 || code >= 100))
            return;
        bytes_ += QByteArray::number(code).rightJustified(3) + "\r\n" + value + "\r\n";
    }
    void put(Tags tags) {
        for (const auto& [code, value] : tags)
            put(code, value);
    }
    QByteArray number(Length length) const {
        return QByteArray::fromStdString(decimalText(length, machineUnit(job_.units)));
    }
    void point(int code, Length x, Length y) { put({{code, number(x)}, {code + 10, number(y)}}); }
    QByteArray symbol(const QByteArray& name) const { return r12_ ? name.toUpper() : name; }
    QByteArray newHandle() { return QByteArray::number(++handles_, 16).toUpper(); }

    template <typename Content>
    void section(const char* name, const Content& content) {
        put({{0, "SECTION"}, {2, name}});
        content();
        put(0, "ENDSEC");
    }

    QByteArray object(const QByteArray& type, const QByteArray& owner) {
        QByteArray handle = newHandle();
        put({{0, type}, {type == "DIMSTYLE" ? 105 : 5, handle}, {330, owner}});
        return handle;
    }

    template <typename Content>
    void table(const char* name, int count, const Content& content) {
        table_ = newHandle();
        tableName_ = name;
        put({{0, "TABLE"},
             {2, name},
             {5, table_},
             {330, "0"},
             {100, "AcDbSymbolTable"},
             {70, QByteArray::number(count)}});
        content();
        put(0, "ENDTAB");
    }

    QByteArray record(const char* subclass, const char* name, Tags tags = {}) {
        QByteArray handle = object(tableName_, table_);
        put({{100, "AcDbSymbolTableRecord"}, {100, subclass}, {2, symbol(name)}, {70, "0"}});
        put(tags);
        return handle;
    }

    void header() {
        const bool inches = job_.units == Unit::Inch;
        put({{9, "$ACADVER"}, {1, r12_ ? "AC1009" : "AC1021"}});
        if (!r12_) {
            put({{9, "$DWGCODEPAGE"}, {3, "ANSI_1252"}, {9, "$HANDSEED"}, {5, newHandle()}});
            put({{9, "$INSUNITS"}, {70, inches ? "1" : "4"}});
            put({{9, "$MEASUREMENT"}, {70, inches ? "0" : "1"}});
        }
        put({{9, "$EXTMIN"}, {10, "0"}, {20, "0"}, {30, "0"}});
        put({{9, "$EXTMAX"}, {10, number(raw_.length)}, {20, number(raw_.width)}, {30, "0"}});
    }

    void tables() {
        if (!r12_)
            table("VPORT", 1, [&] {
                record("AcDbViewportTableRecord", "*Active", {{10, "0"}, {20, "0"}, {11, "1"}, {21, "1"}});
                point(12, raw_.length / 2, raw_.width / 2);
                put({{40, number(std::max(raw_.width, raw_.length * 2 / 3) * 11 / 10)}, {41, "1.5"}});
            });
        const QByteArrayList lineTypes =
            r12_ ? QByteArrayList{"Continuous"} : QByteArrayList{"ByBlock", "ByLayer", "Continuous"};
        table("LTYPE", static_cast<int>(lineTypes.size()), [&] {
            for (const QByteArray& name : lineTypes)
                record("AcDbLinetypeTableRecord", name, {{3, ""}, {72, "65"}, {73, "0"}, {40, "0"}});
        });
        const Tags layers{{7, "0"},       {8, "STOCK"},    {9, "TRIM"}, {5, "PARTS"}, {4, "FINISHED"},
                          {3, "OFFCUTS"}, {30, "DEFECTS"}, {1, "CUTS"}, {7, "TEXT"},  {6, "NOTE"}};
        table("LAYER", static_cast<int>(layers.size()), [&] {
            for (const auto& [colour, name] : layers)
                record("AcDbLayerTableRecord", name,
                       {{62, QByteArray::number(colour)}, {6, symbol("Continuous")}, {370, "-3"}, {390, plotStyle_}});
        });
        table("STYLE", 1, [&] {
            record("AcDbTextStyleTableRecord", "Standard",
                   {{40, "0"}, {41, "1"}, {50, "0"}, {71, "0"}, {42, "2.5"}, {3, r12_ ? "txt" : "arial.ttf"}, {4, ""}});
        });
        if (r12_)
            return;
        table("VIEW", 0, [] {});
        table("UCS", 0, [] {});
        table("APPID", 1, [&] { record("AcDbRegAppTableRecord", "ACAD"); });
        table("DIMSTYLE", 1, [&] {
            put(100, "AcDbDimStyleTable");
            record("AcDbDimStyleTableRecord", "Standard");
        });
        table("BLOCK_RECORD", 2, [&] {
            modelSpace_ = record("AcDbBlockTableRecord", "*Model_Space");
            paperSpace_ = record("AcDbBlockTableRecord", "*Paper_Space");
        });
    }

    void blocks() {
        for (const auto& [name, owner] : {std::pair{"*Model_Space", modelSpace_}, {"*Paper_Space", paperSpace_}}) {
            object("BLOCK", owner);
            put({{100, "AcDbEntity"}, {8, "0"}, {100, "AcDbBlockBegin"}, {2, name}, {70, "0"}});
            put({{10, "0"}, {20, "0"}, {30, "0"}, {3, name}, {1, ""}});
            object("ENDBLK", owner);
            put({{100, "AcDbEntity"}, {8, "0"}, {100, "AcDbBlockEnd"}});
        }
    }

    void dictionaries() {
        const QByteArray groups = newHandle();
        const QByteArray plotStyles = newHandle();
        const QByteArray root = object("DICTIONARY", "0");
        put({{100, "AcDbDictionary"}, {3, "ACAD_GROUP"}, {350, groups}, {3, "ACAD_PLOTSTYLENAME"}, {350, plotStyles}});
        put({{0, "DICTIONARY"}, {5, groups}, {330, root}, {100, "AcDbDictionary"}});
        put({{0, "ACDBDICTIONARYWDFLT"}, {5, plotStyles}, {330, root}, {100, "AcDbDictionary"}});
        put({{3, "Normal"}, {350, plotStyle_}, {100, "AcDbDictionaryWithDefault"}, {340, plotStyle_}});
        put({{0, "ACDBPLACEHOLDER"}, {5, plotStyle_}, {330, plotStyles}});
    }

    void entity(const char* type, const char* layer, const char* subclass) {
        object(type, modelSpace_);
        put({{100, "AcDbEntity"}, {8, layer}, {100, subclass}});
    }

    void outline(const char* layer, const Rect& rect) {
        entity(r12_ ? "POLYLINE" : "LWPOLYLINE", layer, "AcDbPolyline");
        if (r12_)
            put({{66, "1"}, {10, "0"}, {20, "0"}, {30, "0"}, {70, "1"}});
        else
            put({{90, "4"}, {70, "1"}});
        for (const auto& [x, y] :
             {std::pair{rect.x, rect.y}, {rect.right(), rect.y}, {rect.right(), rect.top()}, {rect.x, rect.top()}}) {
            if (r12_)
                put({{0, "VERTEX"}, {8, layer}});
            point(10, x, y);
        }
        if (r12_)
            put({{0, "SEQEND"}, {8, layer}});
    }

    /// Keeps CAD programs from reading a user's text as their own codes.
    QByteArray literal(QString text) const {
        if (r12_)
            text = asciiText(text.toStdString());
        text.replace('^', "^ ").replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+");
        return (text.contains("%%") ? text.replace('%', "%%%") : text).toUtf8();
    }

    void name(const PlacedPart& part) {
        constexpr qsizetype longestLine = 250; // what CAD programs take in one value
        QStringList lines;
        qsizetype widest = 1;
        for (const QString& line : partTitle(job_, part.part).split('\n')) {
            lines << line.left(longestLine);
            widest = std::max(widest, lines.back().toUtf8().size()); // wide letters take more bytes
        }
        const Rect& rect = part.rect;
        const bool upright = rect.width > rect.length * 3 / 2;
        const Length along = upright ? rect.width : rect.length;
        const Length across = upright ? rect.length : rect.width;
        const Length size = std::min<Length>({along / (widest + 2), across / (2 * lines.size() + 1), 25 * millimetre});
        for (qsizetype i = 0; i < lines.size(); ++i) {
            const Length down = size * 3 * (2 * i + 1 - lines.size()) / 4;
            const Length x = rect.x + rect.length / 2 + (upright ? down : 0);
            const Length y = rect.y + rect.width / 2 - (upright ? 0 : down);
            entity("TEXT", "TEXT", "AcDbText");
            point(10, x, y);
            put({{40, number(size)}, {1, literal(lines[i])}, {50, upright ? "90" : "0"}, {72, "1"}});
            point(11, x, y);
            put({{100, "AcDbText"}, {73, "2"}});
        }
    }

    void note() {
        const PatternNote note = patternNote(job_, sheet_);
        const Length size = note.box.width * 7 / 20; // of capitals
        entity("TEXT", "NOTE", "AcDbText");
        point(10, note.box.x + size / 2, note.box.y + size * 3 / 4);
        put({{40, number(size)}, {1, literal(note.text)}, {100, "AcDbText"}});
    }

    void entities() {
        outline("STOCK", raw_);
        if (const Rect usable = trimmedRect(job_, sheet_); usable != raw_)
            outline("TRIM", usable);
        const CutSequence sequence = cutSequence(job_, sheet_);
        for (const int placed : cuttingOrder(sheet_, sequence)) {
            outline("PARTS", sheet_.parts[placed].rect);
            if (const Rect finished = finishedOutline(job_, sheet_.parts[placed]);
                finished != sheet_.parts[placed].rect)
                outline("FINISHED", finished);
            name(sheet_.parts[placed]);
        }
        for (const Rect& offcut : offcuts(job_, sheet_))
            outline("OFFCUTS", offcut);
        for (const Rect& defect : defectsOn(job_, sheet_))
            outline("DEFECTS", defect);
        for (const CutStep& step : sequence.steps)
            for (const Cut& cut : step.cuts) {
                const Rect& path = cut.path;
                entity("LINE", "CUTS", "AcDbLine");
                point(10, path.x, path.y);
                point(11, path.right(), path.top());
            }
        note();
    }

    const Job& job_;
    const Sheet& sheet_;
    Rect raw_;
    bool r12_;
    QByteArray bytes_;
    int handles_ = 0;
    QByteArray plotStyle_ = newHandle();
    QByteArray table_;
    QByteArray tableName_;
    QByteArray modelSpace_;
    QByteArray paperSpace_;
};

} // namespace

QByteArray dxfBytes(const Job& job, const Sheet& sheet, DxfVersion version) {
    return DxfWriter(job, sheet, version).write();
}

} // namespace sheetwise
