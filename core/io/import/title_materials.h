#pragma once

#include "core/io/import/reading.h"

#include <QCoreApplication>

namespace sheetwise {

/// Gives parts what only a title, a form's field, a page's name or a row above them says: their material, their
/// thickness, and how often they are needed.
class TitleMaterials {
    Q_DECLARE_TR_FUNCTIONS(TitleMaterials)

public:
    explicit TitleMaterials(Reading& reading) : reading_(reading) {}

    /// Call these in the order of the file.
    void beginPage(int page);
    /// For a row that holds no part.
    void addTitles(int page, int row);
    /// For the list's last part.
    void addPart(const Listing& listing, int row);

    /// Asks where it isn't plain, and changes the parts.
    void apply();

private:
    enum class Kind { Other, Unknown, Mixed, Material }; ///< Mixed: "Oak doors"
    struct Title {
        QString text{}; ///< the board's name, if it has one
        Kind kind = Kind::Other;
        int page = 0;
        int row = -1;
        int level = 0;
        Length thickness = 0;
        bool field = false; ///< "Material: Oak", or of no kind "Thickness: 18"
        bool used = false;
        int times = 1; ///< "Wall unit (x3)"
    };
    /// Parts that follow one another under the same titles.
    struct Run {
        Title page{};
        Title title{};
        Title counted{};
        Length thickness = 0;
        std::vector<int> parts{};
        QString header{}; ///< its key
    };

    Title titleOf(const QString& text, int page, int row) const;
    void addTitle(Title title);
    /// Whether titles that may name materials do.
    bool takeDoubtful(Title Run::*level, const QString& key);
    void multiply(const Run& run);
    void fillDown();

    Reading& reading_;
    Title page_;
    std::vector<Title> open_; ///< that hold for the next part, the nearest last
    bool afterParts_ = false;
    std::vector<Run> runs_;
    /// Parts with an empty cell in a column of materials, with their page and row.
    struct Blank {
        int part = 0;
        int page = 0;
        int row = 0;
    };
    std::vector<Blank> blanks_;
};

} // namespace sheetwise
