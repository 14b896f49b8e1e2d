#pragma once

#include "ui/widgets/background.h"

#include <QTest>
#include <gtest/gtest.h>

namespace sheetwise {

/// Runs the event loop until all work in the background, and all that follows from it, is over.
inline void waitForBackground() {
    EXPECT_TRUE(QTest::qWaitFor(backgroundIsIdle, 60'000)) << "work in the background did not end";
}

} // namespace sheetwise
