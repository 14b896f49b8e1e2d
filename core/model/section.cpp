#include "core/model/section.h"

#include "core/model/text.h"

#include <algorithm>
#include <numbers>
#include <vector>

namespace sheetwise {
namespace {

bool startsFigure(std::string_view text) {
    return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

/// Takes one of the signs, with the spaces around it, off the front of the text if a figure follows.
bool takeSign(std::string_view& text, std::initializer_list<std::string_view> signs) {
    const std::string_view rest = trimmed(text);
    for (const std::string_view sign : signs)
        if (rest.starts_with(sign) && startsFigure(trimmed(rest.substr(sign.size())))) {
            text = trimmed(rest.substr(sign.size()));
            return true;
        }
    return false;
}

/// Takes "45", "2,5", "3/4" or "1 1/2" off the front of the text.
std::string_view takeFigure(std::string_view& text) {
    std::size_t end = std::min(text.find_first_not_of("0123456789.,/"), text.size());
    if (end < text.size() && (text[end] == ' ' || text[end] == '-')) {
        const std::string_view next = text.substr(end + 1, text.find_first_not_of("0123456789/", end + 1) - end - 1);
        if (startsFigure(next) && next.find('/') != std::string_view::npos)
            end += next.size() + 1;
    }
    std::string_view figure = text.substr(0, end);
    figure = figure.substr(0, figure.find_last_not_of(".,") + 1);
    text.remove_prefix(figure.size());
    if (text.starts_with('"'))
        text.remove_prefix(1);
    return figure;
}

/// Softwood loses this much to drying and planing (Voluntary Product Standard PS 20).
Length dressed(Length nominal, bool timber) {
    return nominal - (nominal < 2 * inch ? inch / 4 : nominal < 8 * inch || timber ? inch / 2 : 3 * inch / 4);
}

/// Metal and plastic come in their true sizes.
bool namesTrueSize(const std::string& name) {
    return std::ranges::any_of(std::initializer_list<std::string_view>{"tube", "tubing", "pipe", "steel", "alumin",
                                                                       "angle", "channel", "hss", "brass", "pvc",
                                                                       "rough", "actual"},
                               [&](std::string_view word) { return name.find(word) != std::string::npos; });
}

} // namespace

double Section::area() const {
    const Length hollow = wall > 0 ? 2 * wall : thickness;
    const double both = squareMetres(thickness, width) - squareMetres(thickness - hollow, width - hollow);
    return round ? both * std::numbers::pi / 4 : both;
}

std::optional<Section> sectionIn(std::string_view material, Unit units) {
    const std::string name = foldCase(material);
    for (std::string_view text = name; !text.empty();) {
        const bool round = takeSign(text, {"ø", "⌀", "∅", "φ"});
        if (!startsFigure(text)) {
            text.remove_prefix(1);
            continue;
        }
        std::vector<std::string_view> figures{takeFigure(text)};
        while (takeSign(text, {"x", "×", "*", "х"}))
            figures.push_back(takeFigure(text));
        if (round)
            figures.insert(figures.begin(), std::string_view(figures.front()));
        // Sections are given in millimetres even where lengths are in centimetres.
        const std::string_view suffix = trimmed(text);
        const Unit unit = suffix.starts_with("cm")                           ? Unit::Centimetre
                          : units == Unit::Inch && !suffix.starts_with("mm") ? Unit::Inch
                                                                             : Unit::Millimetre;
        std::vector<Length> sizes;
        for (const std::string_view figure : figures)
            if (const Length size = parseLength(figure, unit).value.value_or(0); size > 0 && size <= metre)
                sizes.push_back(size);
        if (sizes.size() != figures.size() || sizes.size() < 2 || sizes.size() > 3)
            continue;
        const auto [thickness, width] = std::minmax(sizes[0], sizes[1]);
        const Length wall = sizes.size() == 3 && 2 * sizes[2] < thickness ? sizes[2] : 0;
        Section section{thickness, width, wall, round, thickness, width};
        if (unit == Unit::Inch && !round && wall == 0 && thickness % inch == 0 && width % inch == 0 && width > inch &&
            !namesTrueSize(name)) {
            section.thickness = dressed(thickness, thickness > 4 * inch);
            section.width = dressed(width, thickness > 4 * inch);
        }
        return section;
    }
    return {};
}

std::string nominalSizeNote(std::string_view material, Unit units) {
    const std::optional<Section> section = sectionIn(material, units);
    if (!section || !section->isNominal())
        return {};
    return fillIn(translate("Core", "%1x%2 is taken as dressed lumber of %3 × %4."),
                  {std::to_string(section->nominalThickness / inch), std::to_string(section->nominalWidth / inch),
                   displayTextWithUnit(section->thickness, Unit::Inch),
                   displayTextWithUnit(section->width, Unit::Inch)});
}

std::string quartersText(Length thickness) {
    constexpr Length quarter = inch / 4;
    const bool sawn = thickness % quarter == 0 && thickness >= inch && thickness <= 4 * inch;
    return sawn ? std::to_string(thickness / quarter) + "/4" : std::string();
}

} // namespace sheetwise
