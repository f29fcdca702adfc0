#pragma once

#include "core/formats/edf/edf_fields.h"

namespace sphygma::formats {

[[deprecated("Use computeEdfRange.")]] inline EdfRange edfRangeOf(const Channel& channel)
{
    return computeEdfRange(channel);
}

using EdfRecords [[deprecated("Use EdfRecordLayout.")]] = EdfRecordLayout;

[[deprecated("Use chooseEdfRecordLayout.")]] inline EdfRecordLayout edfRecordsOf(const FrameLayout& frames)
{
    return chooseEdfRecordLayout(frames);
}

} // namespace sphygma::formats
