#pragma once

namespace sphygma {

using Seconds = double;
using Milliseconds = double;
using SquareMs = double;
using Hertz = double;
using PerMinute = double;
using Centimetres = double;
using Kilograms = double;
using Celsius = double;
using Percent = double;
using MetresPerSecond = double;
using MmHg = double;
using MmHgPerSecond = double;
using MmHgSeconds = double;
using MsPerMmHg = double;
/// A proportion, where 1 means 100 %.
using Fraction = double;

} // namespace sphygma
