#pragma once

#include "core/search/run_control.h"

namespace sheetwise {

/// Controls a run on one thread by the processor time that the thread gets, however busy the machine is.
/// Only that thread may ask for the time.
class ProcessorClock : public RunControl {
public:
    double seconds() const override;

private:
    mutable std::chrono::steady_clock::time_point readAt_{};
    mutable double reading_ = 0;
};

} // namespace sheetwise
