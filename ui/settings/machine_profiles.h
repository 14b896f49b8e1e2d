#pragma once

#include "core/io/machine_profiles.h"
