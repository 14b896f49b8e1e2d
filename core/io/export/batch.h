#pragma once

#include "core/model/plan.h"

#include <QStringList>

#include <set>

namespace sheetwise {

/// What the user wants of a plan. A pattern must meet all of it. By default that is whatever is left to cut.
struct Selection {
    std::set<int> patterns{};           ///< by patternNumber(); empty: any
    std::string material{};             ///< its name, with or without the thickness; empty: any
    std::optional<std::string> order{}; ///< the patterns that hold a part of it
    bool withCut = false;
    bool withBars = true; ///< no machine's file has them

    bool narrows() const { return !patterns.empty() || !material.empty() || order; }
};

/// Throws InputError, listing what there is, if the job lacks the material or the order.
void requireKnown(const Job& job, const Selection& selection);

/// What goes out of a plan, to paper or to a machine. Every output is made from one, so none filters for itself.
class Batch {
public:
    /// Where one of the batch's patterns is in the whole plan.
    struct Origin {
        int pattern = 0;
        int firstCopy = 0; ///< the sheets before it are cut
    };

    /// Job and plan must outlive the batch. Throws InputError if the selection names what the plan doesn't have.
    Batch(const Job& job, const Plan& whole, Selection selection = {});

    const Job& job() const { return job_; }
    const Plan& whole() const { return whole_; }
    const Selection& selection() const { return selection_; }

    /// The sheets to cut, with their own figures. Each pattern has the number that it has in the whole plan.
    const Plan& plan() const { return plan_; }
    const Origin& originOf(int pattern) const { return origins_[pattern]; }
    /// The 7 of "Pattern 2 of 7". None where planning anew has left gaps among the numbers.
    std::optional<int> patternsInAll() const;

    bool isWhole() const {
        return whole_.sheets.size() == plan_.sheets.size() && (selection_.withCut || partlyCut_.isEmpty());
    }
    /// Sentences that say what is left out. None for all of a plan of which nothing is cut.
    QStringList remarks() const;
    /// Throws std::runtime_error, saying why, if there is no sheet to cut.
    void requireSheets() const;

private:
    bool isChosen(const Sheet& sheet, int number) const;
    void checkSelection() const;
    void add(int pattern);
    void takeFigures();

    const Job& job_;
    const Plan& whole_;
    Selection selection_;
    Plan plan_;
    std::vector<Origin> origins_;
    int lastNumber_ = 0;
    std::set<int> cut_; ///< of the chosen patterns
    QStringList partlyCut_;
    std::set<int> begun_;
    std::map<QString, std::set<int>> barsLeftOut_; ///< by material
};

/// Each once, with its thickness, as a Selection takes it.
std::vector<std::string> materialsOf(const std::vector<Stock>& rows, Unit units);

} // namespace sheetwise
