#include "core/costing/cost_shares.h"

#include "core/cutting/extra_copies.h"
#include "core/cutting/order_shares.h"
#include "core/cutting/plan_cost.h"
#include "core/model/progress.h"
#include "core/planning/stock_prices.h"

#include <algorithm>

namespace sheetwise {
namespace {

/// By the index of whoever pays.
using ShareWeights = std::map<int, double>;

template <typename Payer>
void shareOut(Money whole, const ShareWeights& weights, std::vector<Payer>& payers, Money CostShare::*account,
              bool priced) {
    std::vector<double> plain;
    for (const auto& entry : weights)
        plain.push_back(entry.second);
    const std::vector<Money> shares = apportioned(whole, plain);
    auto share = shares.begin();
    for (const auto& entry : weights) {
        CostShare& payer = payers[entry.first];
        payer.*account += *share++;
        payer.priced = payer.priced && priced;
    }
}

/// The parts of one order on one material.
struct PartPool : CostShare {
    ShareWeights parts{};
};

class CostSharer {
public:
    CostSharer(const Job& job, const Plan& plan)
        : job_(job), plan_(plan), extras_(job, plan), useful_(usefulCopies(job, plan)), weightOfOne_(job.parts.size()) {
        shares_.parts.resize(job.parts.size());
        shares_.items.resize(job.pricing.items.size());
        for (const Part& part : job.parts)
            orderOf(part.order);
        for (int index = 0; index < std::ssize(plan.sheets); ++index)
            addPattern(index);
        addBandedEdges();
    }

    CostShares share(const JobCost& cost) && {
        for (const CostLine& line : cost.lines)
            shareLine(line);
        for (const PartPool& pool : pools_)
            for (const auto account : {&CostShare::stock, &CostShare::cutting})
                shareOut(pool.*account, pool.parts, shares_.parts, account, pool.priced);
        shareMarkup(cost.markup());

        for (std::size_t row = 0; row < job_.parts.size(); ++row) {
            const Part& part = job_.parts[row];
            CostShare& share = shares_.parts[row];
            share.copies = std::min(part.quantity, useful_[row] / part.piecesEach());
            share.priced = share.priced && share.copies == part.quantity;
            share.weighed = share.copies == 0 || weightOfOne_[row];
            share.weight = share.copies * weightOfOne_[row].value_or(0);
            shares_.orders[orderOf(part.order)].add(share);
        }
        const std::vector<std::string> payers = payersOfItems(job_);
        for (std::size_t row = 0; row < payers.size(); ++row) {
            const int order = orderOf(payers[row]);
            shares_.orders[order].add(shares_.items[row]);
        }
        for (const OrderCost& order : shares_.orders)
            shares_.all.add(order);
        return std::move(shares_);
    }

private:
    int orderOf(const std::string& name) {
        const auto [entry, isNew] = orderIndex_.try_emplace(name, static_cast<int>(shares_.orders.size()));
        if (isNew)
            shares_.orders.emplace_back().order = name;
        return entry->second;
    }

    int poolOf(int order, const MaterialKey& material) {
        const auto [entry, isNew] = poolIndex_.try_emplace({order, material}, static_cast<int>(pools_.size()));
        if (isNew)
            pools_.emplace_back();
        return entry->second;
    }

    void weigh(const Sheet& sheet) {
        const Stock& stock = job_.stock[sheet.stock];
        for (const PlacedPart& piece : sheet.parts)
            if (const Part& part = job_.parts[piece.part]; !weightOfOne_[piece.part])
                weightOfOne_[piece.part] = weightOf(stock, job_.units, part.length, part.width,
                                                    part.thickness > 0 ? part.thickness : stock.thickness);
    }

    /// By row, the area that pays for the pattern.
    ShareWeights payingAreas(int index) const {
        const Sheet& sheet = plan_.sheets[index];
        ShareWeights wanted;
        ShareWeights placed;
        for (int place = 0; place < std::ssize(sheet.parts); ++place) {
            const PlacedPart& piece = sheet.parts[place];
            const int count = sheet.count - extras_.count(index, place);
            placed[piece.part] += sheet.count * extentOf(piece.rect);
            if (count > 0)
                wanted[piece.part] += count * extentOf(piece.rect);
        }
        // A sheet with nothing but extra copies must still be paid for.
        return wanted.empty() ? placed : wanted;
    }

    void addPattern(int index) {
        const Sheet& sheet = plan_.sheets[index];
        weigh(sheet);
        const ShareWeights areas = payingAreas(index);
        double all = 0;
        for (const auto& entry : areas)
            all += entry.second;
        const MaterialKey material = materialOf(job_.stock[sheet.stock]);
        const double taken = sheet.count * static_cast<double>(takenLength(job_, sheet));
        const double credit = offcutValue(job_, sheet);
        const double cuts = job_.pricing.cut ? static_cast<double>(chargedCutLength(job_, sheet)) : 0;
        const double seconds = pricesSawTime(job_.cutting) ? costOf(job_, sheet).sawSeconds : 0;
        for (const auto& [row, area] : areas) {
            const int order = orderOf(job_.parts[row].order);
            const int pool = poolOf(order, material);
            const double share = area / all;
            pools_[pool].parts[row] += area;
            shares_.orders[order].sheets += share * sheet.count;
            byStock_[sheet.stock][pool] += share * taken;
            byCredit_[sheet.stock][pool] += share * credit;
            byCuts_[pool] += share * cuts;
            bySeconds_[pool] += share * seconds;
        }
    }

    void addBandedEdges() {
        for (int row = 0; row < std::ssize(job_.parts); ++row) {
            const Part& part = job_.parts[row];
            const int copies = useful_[row] / part.piecesEach();
            for (const Edge edge : {Edge::Length1, Edge::Length2, Edge::Width1, Edge::Width2})
                if (const std::optional<Band>& band = part.banding[static_cast<std::size_t>(edge)]; band && copies > 0)
                    byBand_[{band->name, band->thickness}][row] +=
                        copies * static_cast<double>((edge <= Edge::Length2 ? part.length : part.width) +
                                                     job_.pricing.bandOverhang);
        }
    }

    void shareLine(const CostLine& line) {
        using Kind = CostLine::Kind;
        const bool priced = line.gap == CostLine::Gap::None;
        if (line.kind == Kind::Stock || line.kind == Kind::OffcutCredit)
            shareOut(line.amount, (line.kind == Kind::Stock ? byStock_ : byCredit_)[line.row], pools_,
                     &CostShare::stock, priced);
        else if (line.kind == Kind::Cuts || line.kind == Kind::SawTime)
            shareOut(line.amount, line.kind == Kind::Cuts ? byCuts_ : bySeconds_, pools_, &CostShare::cutting, priced);
        else if (line.kind == Kind::Banding)
            shareOut(line.amount, byBand_[{line.band.name, line.band.thickness}], shares_.parts, &CostShare::banding,
                     priced);
        else
            shares_.items[line.row] = {.items = line.amount, .priced = priced};
    }

    void shareMarkup(Money markup) {
        std::vector<CostShare*> payers;
        std::vector<double> costs;
        for (std::vector<CostShare>* list : {&shares_.parts, &shares_.items})
            for (CostShare& share : *list) {
                payers.push_back(&share);
                costs.push_back(static_cast<double>(share.cost()));
            }
        const std::vector<Money> markups = apportioned(markup, costs);
        for (std::size_t i = 0; i < payers.size(); ++i)
            payers[i]->net = payers[i]->cost() + markups[i];
    }

    const Job& job_;
    const Plan& plan_;
    ExtraCopies extras_;
    std::vector<int> useful_; ///< pieces, by row
    std::vector<std::optional<double>> weightOfOne_;
    CostShares shares_;
    std::vector<PartPool> pools_;
    std::map<std::string, int> orderIndex_;
    std::map<std::pair<int, MaterialKey>, int> poolIndex_;
    std::map<int, ShareWeights> byStock_; ///< these four weigh pools
    std::map<int, ShareWeights> byCredit_;
    ShareWeights byCuts_;
    ShareWeights bySeconds_;
    std::map<std::pair<std::string, Length>, ShareWeights> byBand_; ///< this weighs rows
};

} // namespace

void CostShare::add(const CostShare& other) {
    copies += other.copies;
    stock += other.stock;
    banding += other.banding;
    cutting += other.cutting;
    items += other.items;
    net += other.net;
    weight += other.weight;
    weighed = weighed && other.weighed;
    priced = priced && other.priced;
}

CostShares costSharesOf(const Job& job, const Plan& plan, const JobCost& cost) {
    return CostSharer(job, plan).share(cost);
}

std::vector<std::string> payersOfItems(const Job& job) {
    const std::vector<std::string> orders = ordersOf(job);
    std::vector<std::string> payers;
    payers.reserve(job.pricing.items.size());
    for (const CostItem& item : job.pricing.items)
        payers.push_back(item.order.empty() && orders.size() == 1 ? orders.front() : item.order);
    return payers;
}

} // namespace sheetwise
