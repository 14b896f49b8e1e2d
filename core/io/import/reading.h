#pragma once

#include "core/io/import/column_profile.h"
#include "core/io/import/cut_list.h"

namespace sheetwise {

/// One pass through a file: what the steps of the import share.
struct Reading {
    const TableFile& file;
    const ImportChoices& choices;
    ImportProgress progress;
    CutList list;
    Inquiry inquiry;

    Reading(const TableFile& file, const ImportChoices& choices, std::vector<Listing> listings,
            ImportProgress progress);

    const Table& tableOf(const Listing& listing) const { return file.pages[listing.page]; }
    /// Those that are not left out.
    std::vector<Listing*> usedListings();
    SizedRows sizedRows(const Listing& listing) const;
    /// "row 12", or "“Kitchen”, row 12" in a file of several pages. Both count as the file does.
    QString placeOf(int page, int row) const;
    /// "the page “Edging”", or "the table in rows 7 to 12".
    QString nameOf(const Listing& listing) const;
    /// A question's key that no other page or row has: "total-12", or "total-2-12" on the second page.
    QString keyAt(const QString& topic, int page, int row) const;
};

/// 600 × 720 × 560 is a cabinet, and no board.
inline bool isBlock(const Part& part) {
    return part.thickness > 150 * millimetre;
}

/// The steps, in their order.

/// Gives each listing its use: parts, stock, or none. It tries the other steps out to compare the tables.
void weighListings(Reading& reading);
/// Gives each used listing its columns. One whose sizes can't be found is left out.
void settleColumns(Reading& reading);
/// Fills the list's parts, stock and outcomes.
void readRows(Reading& reading);
/// Holds the parts against what the file says of them besides: their areas, and what size parts have.
void checkParts(Reading& reading);

} // namespace sheetwise
