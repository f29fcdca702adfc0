#include "core/base/files.h"
#include "core/base/text.h"
#include "device/protocols/sphygma_protocol.h"
#include "device/protocols/text_protocol.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <boost/crc.hpp>
#include <rapidcheck.h>

namespace sphygma::test {
namespace {

using Bytes = std::vector<std::uint8_t>;
using testing::ElementsAre;
using testing::FloatEq;
using testing::IsNan;

Bytes encodeFrameBytes(const wire::Frame& frame)
{
    const wire::EncodedFrame encoded(frame);
    return {encoded.bytes().begin(), encoded.bytes().end()};
}

/// Loads the bytes of the example in docs/reference/protocol.md whose table row starts with these words.
Bytes documentedFrame(std::string_view words)
{
    const std::string page = readFile(sourceFolder() / "docs/reference/protocol.md").value();
    const auto row = page.find("\n| " + std::string(words), page.find("## Examples"));
    const auto first = page.find("| `00", row) + 3;
    const std::string hex = page.substr(first, page.find('`', first) - first);
    Bytes bytes;
    for (const auto byte : split(hex, " "))
        bytes.push_back(static_cast<std::uint8_t>(std::stoi(std::string(byte), nullptr, 16)));
    return bytes;
}

void greet(device::SphygmaProtocol& host)
{
    host.receive(documentedFrame("Greeting"), 0);
    host.takeEvents();
}

TEST(SphygmaProtocol, MatchesDocumentedExchange)
{
    device::SphygmaProtocol host;
    host.tick(0);
    EXPECT_EQ(host.takeOutput(), documentedFrame("Hello"));
    host.receive(documentedFrame("Greeting"), 0);
    const device::DeviceInfo info = host.takeEvents().deviceInfo.value();
    EXPECT_EQ(info.serial, "A1");
    EXPECT_EQ(info.recordingTemplate.cuff.kind, CuffKind::Air);
    EXPECT_EQ(info.recordingTemplate.channels.at(0).rate, 200);

    host.tick(0.1);
    EXPECT_EQ(host.takeOutput(), documentedFrame("Heartbeat"));
    host.submitCommand(device::BeginInflationCommand{295}, 0.1);
    host.submitCommand(device::MoveCommand{-2.5, std::nullopt}, 0.1);
    EXPECT_EQ(host.takeOutput(), documentedFrame("Begin"));
    host.receive(documentedFrame("Ack"), 0.1);
    EXPECT_EQ(host.takeOutput(), documentedFrame("Move"));
    host.submitCommand(device::VentCommand{}, 0.1);
    EXPECT_EQ(host.takeOutput(), documentedFrame("Vent"));

    host.receive(documentedFrame("Samples"), 0.1);
    host.receive(documentedFrame("Status"), 0.1);
    const device::DeviceEvents inbox = host.takeEvents();
    EXPECT_THAT(inbox.samples, ElementsAre(FloatEq(100), IsNan(), FloatEq(101)));
    EXPECT_EQ(inbox.status.value().cause, wire::VentCause::Watchdog);
    EXPECT_EQ(inbox.status->restLeft, 12.5);
}

TEST(SphygmaProtocol, RetriesCommandUntilTimeout)
{
    device::SphygmaProtocol host;
    greet(host);
    host.submitCommand(device::BeginInflationCommand{295}, 0);
    const Bytes command = host.takeOutput();
    host.tick(0.15);
    const Bytes repeated = host.takeOutput();
    EXPECT_FALSE(std::ranges::search(repeated, command).empty());
    host.receive(documentedFrame("Samples"), 2);
    host.tick(2.1);
    EXPECT_THAT(host.takeEvents().fault.value().message.english(), testing::HasSubstr("does not acknowledge"));
}

TEST(SphygmaProtocol, RejectsOtherProtocolVersion)
{
    device::SphygmaProtocol newer;
    newer.receive(encodeFrameBytes(wire::Frame{wire::FrameType::Greeting}.put(std::uint8_t{2})), 0);
    EXPECT_THAT(newer.takeEvents().fault.value().message.english(), testing::HasSubstr("version 2"));
}

TEST(SphygmaProtocol, DetectsDeviceRestart)
{
    device::SphygmaProtocol host;
    greet(host);
    for (const std::uint32_t number : {0xFFFFFFFFU, 1U, 4'000'000'000U})
        host.receive(encodeFrameBytes(wire::Frame{wire::FrameType::Samples}.put(number).put(std::int16_t{80})), 0);
    const device::DeviceEvents inbox = host.takeEvents();
    EXPECT_THAT(inbox.samples, ElementsAre(FloatEq(1), IsNan(), FloatEq(1))) << "the counter may wrap";
    EXPECT_THAT(inbox.fault.value().message.english(), testing::HasSubstr("restarted"));
}

TEST(FrameDecoder, ResynchronisesAfterGarbage)
{
    EXPECT_TRUE(rc::check([](const Bytes& garbage, std::uint8_t sequence) {
        const auto size = *rc::gen::inRange<std::size_t>(0, wire::maxPayloadBytes + 1);
        const auto payload = *rc::gen::container<Bytes>(size, rc::gen::element<std::uint8_t>(0, 0, 1, 0x7E, 0xFF));
        boost::crc_32_type oracle;
        oracle.process_bytes(payload.data(), payload.size());
        RC_ASSERT(wire::crc32(payload) == oracle.checksum());

        wire::Frame frame{wire::FrameType::Samples, sequence};
        for (const std::uint8_t byte : payload)
            frame.put(byte);
        wire::FrameDecoder decoder;
        for (int i = 0; i < 5; ++i)
            for (const std::uint8_t byte : garbage)
                RC_ASSERT(decoder.feed(byte) == nullptr);
        const wire::Frame* decoded = nullptr;
        for (const std::uint8_t byte : encodeFrameBytes(frame))
            decoded = decoder.feed(byte);
        RC_ASSERT(decoded != nullptr && decoded->sequence == sequence && decoded->size == size &&
                  decoded->payload == frame.payload);
    }));
}

void corruptFrameBytes(Bytes& bytes)
{
    const auto at = bytes.begin() + *rc::gen::inRange<std::ptrdiff_t>(1, std::ssize(bytes) - 1);
    switch (*rc::gen::inRange(0, 3)) {
    case 0: bytes.erase(at); break;
    case 1: *at ^= static_cast<std::uint8_t>(1U << *rc::gen::inRange(0U, 8U)); break;
    default: bytes.erase(at, bytes.end());
    }
}

TEST(SphygmaProtocol, TurnsCorruptFramesIntoGaps)
{
    EXPECT_TRUE(rc::check([](std::vector<bool> damaged) {
        damaged.insert(damaged.begin(), false);
        damaged.push_back(false);
        constexpr std::size_t perFrame = 5;
        Bytes stream;
        for (std::size_t i = 0; i < damaged.size(); ++i) {
            wire::Frame frame = wire::Frame{wire::FrameType::Samples}.put(static_cast<std::uint32_t>(i * perFrame));
            for (std::size_t k = 0; k < perFrame; ++k)
                frame.put(static_cast<std::int16_t>(i * perFrame + k));
            Bytes bytes = encodeFrameBytes(frame);
            if (damaged[i]) corruptFrameBytes(bytes);
            if (*rc::gen::inRange(0, 4) == 0)
                std::ranges::copy(*rc::gen::arbitrary<Bytes>(), std::back_inserter(stream));
            std::ranges::copy(bytes, std::back_inserter(stream));
        }

        device::SphygmaProtocol host;
        greet(host);
        for (wire::ByteView rest = stream; !rest.empty();) {
            const auto piece = std::min(rest.size(), *rc::gen::inRange<std::size_t>(1, 40));
            host.receive(rest.first(piece), 0);
            rest = rest.subspan(piece);
        }
        const auto samples = host.takeEvents().samples;
        RC_ASSERT(samples.size() == damaged.size() * perFrame);
        for (std::size_t i = 0; i < samples.size(); ++i)
            RC_ASSERT(samples[i] == static_cast<float>(i) * 0.0125F ||
                      (damaged[i / perFrame] && std::isnan(samples[i])));
    }));
}

std::vector<float> decodeTextSamples(std::string_view text, const device::TextFormat& format)
{
    device::TextProtocol protocol(format);
    for (const char c : text)
        protocol.receive(Bytes{static_cast<std::uint8_t>(c)}, 0);
    EXPECT_TRUE(protocol.takeOutput().empty());
    return protocol.takeEvents().samples;
}

TEST(TextProtocol, ParsesMicrocontrollerOutput)
{
    EXPECT_THAT(decodeTextSamples("Sensor ready\r\n100.5\r\n\r\n9\xFF"
                                  "9\r\n# note\n-2\r\n7",
                                  {200}),
                ElementsAre(100.5, IsNan(), -2));
    EXPECT_THAT(decodeTextSamples("t:0,p:100.5 mmHg\n5;99,5\n10 98\n", {200}), ElementsAre(100.5, 99.5, 98));
    EXPECT_THAT(decodeTextSamples("7,101.25,\t9\n8,101,\t9\n", {200, 2}), ElementsAre(101.25, 101));
    EXPECT_THAT(decodeTextSamples("0,512,1\n5,600,1\n10\n", {200, 2, 0.5, -100}), ElementsAre(156, 200, IsNan()));
}

} // namespace
} // namespace sphygma::test
