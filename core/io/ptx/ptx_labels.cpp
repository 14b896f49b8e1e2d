#include "core/io/ptx/ptx_labels.h"

namespace sheetwise {
namespace {

std::vector<PtxLabelField> ptxUserFields() {
    std::vector<PtxLabelField> fields;
    for (int number = 1; number <= 60; ++number)
        fields.push_back({number + 2, "info" + std::to_string(number)});
    return fields;
}

/// Without the "-2" that keeps it apart from another.
std::string stemOfCode(const std::string& code) {
    const std::size_t last = code.find_last_not_of("0123456789");
    const bool numbered = last != std::string::npos && last > 0 && last + 1 < code.size() && code[last] == '-';
    return numbered ? code.substr(0, last) : code;
}

/// Gives one side its finished size, if banding on the two edges at its ends explains the difference. Any other
/// difference is kept as label data.
void finishSide(const PtxRecord& label, int field, const std::string& name, Part& part, Length& side,
                std::array<Edge, 2> ends) {
    constexpr Length thickestBand = 10 * millimetre;
    const std::optional<Length> finished = label.lengthIfAny(field);
    if (!finished && !label.text(field).empty())
        part.label["finished_" + name] = label.text(field);
    if (finished.value_or(0) == 0 || finished == side)
        return;
    std::vector<Band*> bands;
    for (const Edge edge : ends)
        if (std::optional<Band>& band = part.banding[static_cast<std::size_t>(edge)])
            bands.push_back(&*band);
    const Length added = finished.value_or(0) - side;
    if (added < 0 || added > thickestBand * std::ssize(bands) || added % std::ssize(bands) != 0)
        return keepLabelLength(part.label, name + "_allowance", -added, label.units);
    for (Band* band : bands)
        band->thickness = added / std::ssize(bands);
    side += added;
}

} // namespace

std::span<const PtxLabelField> ptxLabelFields(const std::string& record) {
    static const std::map<std::string, std::vector<PtxLabelField>> tables{
        {"JOBS",
         {{4, "order_date", 10},
          {5, "cut_date", 10},
          {6, "customer", 100},
          {8, "optimizer_parameters", 50},
          {9, "saw_parameters", 50}}},
        {"PARTS_REQ", {{9, "quantity_under", 0, "0"}}},
        {"PARTS_INF",
         {{4, "label_quantity", 200, "1"},
          {12, "band_program1"},
          {13, "band_program2"},
          {14, "band_program3"},
          {15, "band_program4"},
          {16, "face_laminate"},
          {17, "back_laminate"},
          {18, "core_material"},
          {19, "pallet"},
          {20, "drawing"},
          {21, "product"},
          {22, "product_info"},
          {23, "product_width"},
          {24, "product_height"},
          {25, "product_depth"},
          {26, "product_number"},
          {27, "room"},
          {28, "barcode"},
          {29, "barcode2"},
          {30, "colour"},
          {31, "second_cut_length"},
          {32, "second_cut_width"}}},
        {"PARTS_UDI", ptxUserFields()},
        {"BOARDS",
         {{10, "stock_flag", 0, "0"},
          {11, "information"},
          {12, "parameters"},
          {13, "grain", 0},
          {15, "bin"},
          {16, "supplier"},
          {17, "extra_information"}}},
        {"MATERIALS",
         {{4, "material_description", 50},
          {17, "head_cuts", 0},
          {19, "separate_duplicates", 0},
          {20, "material_parameters", 50},
          {21, "material_grain", 0},
          {22, "picture"},
          {23, "density", 0}}}};
    const auto found = tables.find(record);
    return found == tables.end() ? std::span<const PtxLabelField>() : found->second;
}

void keepPtxFields(const PtxRecord& record, LabelData& label) {
    for (const PtxLabelField& each : ptxLabelFields(record.text(0)))
        if (const std::string text = record.text(each.field); !text.empty() && text != each.usual)
            label[each.key] = text;
}

std::string labelText(const LabelData& label, const std::string& key) {
    const auto found = label.find(key);
    return found == label.end() ? std::string() : found->second;
}

Length labelLength(const LabelData& label, const std::string& key) {
    const std::string text = labelText(label, key);
    const bool negative = text.starts_with('-');
    return parseLength(text.substr(negative ? 1 : 0), Unit::Millimetre, DecimalMark::Point).value.value_or(0) *
           (negative ? -1 : 1);
}

void keepLabelLength(LabelData& label, const std::string& key, Length length, Unit units) {
    label[key] = decimalText(length, units) + " " + unitName(units);
}

std::string ptxPartName(const std::string& code, const std::string& description) {
    if (description.empty())
        return code;
    return description.starts_with(stemOfCode(code)) || code.starts_with(description) ? description
                                                                                      : code + " " + description;
}

std::string ptxMaterialName(const std::string& code, const std::string& description) {
    const std::string stem = stemOfCode(code);
    const bool full = code.size() + 1 >= ptxCodeLetters; // a space at the end is left off
    return code.empty() || description == stem || (full && description.starts_with(stem)) ? description : code;
}

void readPtxLabel(const PtxRecord& label, Part& part) {
    const std::string description = label.text(3);
    part.name = ptxPartName(part.name, description);
    if (!description.empty() && description != part.name)
        part.label["description"] = description;
    if (!label.text(7).empty())
        part.order = label.text(7);
    for (int edge = 0; edge < std::ssize(part.banding); ++edge)
        if (const std::string band = label.text(8 + edge); !band.empty())
            part.banding[edge] = Band{band};
    finishSide(label, 5, "length", part, part.length, {Edge::Width1, Edge::Width2});
    finishSide(label, 6, "width", part, part.width, {Edge::Length1, Edge::Length2});
    keepPtxFields(label, part.label);
}

} // namespace sheetwise
