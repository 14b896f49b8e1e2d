#pragma once

#include "core/model/length.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace sheetwise {

/// Hardware, labour or anything else that a job needs beside its stock.
struct CostItem {
    std::string name{};
    double quantity = 1;
    std::optional<double> cost{}; ///< of one
    bool labour = false;          ///< so there is nothing to buy
    std::string order{};          ///< that pays for it

    bool operator==(const CostItem&) const = default;
};

/// What a quote says beside its lines.
struct Quote {
    std::string customer{}; ///< name and address, on several lines
    std::string number{};
    std::string date{};  ///< as 2026-03-31; empty: the day on which it is written
    int validDays = 30;  ///< 0: it says nothing of that
    std::string order{}; ///< empty: the whole job
    std::string terms{};

    bool operator==(const Quote&) const = default;
};

/// Who sends a quote.
struct Shop {
    std::string name{};
    std::string address{}; ///< on several lines
    std::string logo{};    ///< the path of a picture

    bool operator==(const Shop&) const = default;
};

/// What a job costs beside its stock and saw time. It has no effect on a plan.
struct Pricing {
    std::string currency{};                  ///< such as EUR
    std::map<std::string, double> banding{}; ///< by name, for a metre; in an inch job for a foot
    Length bandOverhang = 0;                 ///< added for each banded edge
    std::optional<double> cut{};             ///< a merchant's charge for a metre, or a foot, of cut
    std::vector<CostItem> items{};
    double markup = 0;          ///< percent
    double tax = 0;             ///< percent
    bool creditOffcuts = false; ///< the job doesn't pay for the offcuts that go back into store
    Quote quote{};
    Shop shop{}; ///< mostly the stock library's
    /// Only the stock library has this. There, an item's quantity is what is in store, too.
    std::map<std::string, Length> bandingInStore{};

    bool operator==(const Pricing&) const = default;
};

} // namespace sheetwise
