#pragma once

#include "core/io/ptx/ptx_record.h"
#include "core/model/job.h"

#include <span>

/// How the fields of a saw's file that no plan depends on are kept as label data, to be written back.
namespace sheetwise {

/// The most characters in a code that every control takes.
constexpr std::size_t ptxCodeLetters = 25;

/// Begins a note that is true of one file alone, such as what it leaves out. It is not kept with the job.
constexpr auto ptxPassingNote = "Sheetwise: ";

struct PtxLabelField {
    int field;
    std::string key;
    int letters = 200;      ///< that the format allows; 0 for a number
    const char* usual = ""; ///< says no more than an empty field, and isn't kept
};

/// Of the record with this name, in their order.
std::span<const PtxLabelField> ptxLabelFields(const std::string& record);

void keepPtxFields(const PtxRecord& record, LabelData& label);

/// Empty if there is none.
std::string labelText(const LabelData& label, const std::string& key);
/// 0 if there is none. It may be negative.
Length labelLength(const LabelData& label, const std::string& key);
void keepLabelLength(LabelData& label, const std::string& key, Length length, Unit units);

/// Both, unless one is a short form of the other.
std::string ptxPartName(const std::string& code, const std::string& description);
/// The code, unless there is none or it is the description cut short.
std::string ptxMaterialName(const std::string& code, const std::string& description);

/// Takes in a PARTS_INF record. The part must have its code as its name, and its size to cut.
void readPtxLabel(const PtxRecord& label, Part& part);

} // namespace sheetwise
