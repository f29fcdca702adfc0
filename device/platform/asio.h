#pragma once

// Each event loop runs on one thread, and posting to it takes a mutex. Asio's memory fences, which ThreadSanitizer does
// not support, are therefore not needed.
#define BOOST_ASIO_DISABLE_FENCED_BLOCK

// Boost 1.74 uses std::exchange without including it.
// clang-format off
#include <utility>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/serial_port.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>
// clang-format on

namespace sphygma::device {

namespace asio = boost::asio;
using AsioError = boost::system::error_code;

struct EventLoop : asio::io_context {};

} // namespace sphygma::device
