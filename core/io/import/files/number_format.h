#pragma once

#include "core/io/import/table.h"

#include <map>

namespace sheetwise {

/// What an Excel number format adds to the meaning of a number: a unit, a scale, a fraction or a date.
class NumberFormat {
public:
    /// An empty code is the built-in one of that number.
    explicit NumberFormat(int id = 0, const QString& code = {});

    TableCell cell(double value, bool datesFrom1904) const;

private:
    /// One of the formats between semicolons.
    struct Clause {
        QString condition{}; ///< such as >=1000
        QString before{};
        QString digits{};
        QString after{};
        QString date{}; ///< as QLocale wants it
        QString unit{};
        double divisor = 1;

        void addLiteral(const QString& text);
        void addDigit(QChar sign);
        void finish();
        bool applies(double value) const;
    };

    void parse(const QString& code);

    std::vector<Clause> clauses_;
};

/// What a workbook's cell styles mean: their number formats, and whether their fonts are struck through.
class CellFormats {
public:
    void define(int id, const QString& code) { formats_.insert_or_assign(id, NumberFormat(id, code)); }
    /// Fonts and styles count from 0, in the order in which they are added.
    void addFont(bool struck) { struckFonts_.push_back(struck); }
    void addStyle(int formatId, int font);
    int fontCount() const { return static_cast<int>(struckFonts_.size()); }
    bool strikesFont(int font) const { return font >= 0 && font < fontCount() && struckFonts_[font]; }
    bool strikes(int style) const { return strikesFont(styleAt(style).font); }
    const NumberFormat& ofStyle(int style) const { return formats_.at(styleAt(style).format); }

private:
    struct Style {
        int format = 0;
        int font = -1;
    };

    Style styleAt(int style) const { return style >= 0 && style < std::ssize(styles_) ? styles_[style] : Style(); }

    std::map<int, NumberFormat> formats_{{0, NumberFormat()}};
    std::vector<bool> struckFonts_;
    std::vector<Style> styles_;
};

/// A stored number as a spreadsheet shows it at most: 562.5 for 562.49999999999989.
TableCell numberCell(double value, const QString& unit = {});

/// A stored number by what the spreadsheet shows of it: 720 shown as "0.720 m" is 0.72 m.
TableCell numberShownAs(double value, const QString& shown);

} // namespace sheetwise
