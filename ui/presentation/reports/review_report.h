#pragma once

#include "app/records/abpm/reviews.h"

#include <filesystem>

namespace sphygma::ui {

/// The PDF of a night or a day. It needs no widget, so it runs on any thread.
Result<void> writeReviewReport(const records::Review& review, records::Paper paper, const std::filesystem::path& file);

} // namespace sphygma::ui
