#pragma once

#include "core/search/run_control.h"

namespace sheetwise {

/// Controls a run on one thread by the processor time that the thread gets, however busy the machine is.
/// Only that thread may ask for the time.
class ProcessorClock : public RunControl {
public:
    double seconds() const override;

    /// Goes back to an earlier reading, after work that the run is not to pay for.
    void setBack(double reading) { uncounted_ += seconds() - reading; }

private:
    double uncounted_ = 0;
    mutable std::chrono::steady_clock::time_point readAt_{};
    mutable double reading_ = 0;
};

} // namespace sheetwise
