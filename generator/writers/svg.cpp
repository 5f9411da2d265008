
#include "writers/documents.hpp"
#include "writers/drawing.hpp"
#include "writers/escapes.hpp"

namespace counterfeit::generator {

void write_svg(sink& out, const procedure& subject) {
  constexpr int caption_height = 26;
  const auto caption = [](std::string_view text) {
    return fmt::format(
        R"(<text x="10" y="20" font-family="sans-serif" font-size="15" font-weight="bold" fill="#1c1917">{}</text>)",
        xml_escaped(text));
  };
  std::string body;
  int height = 0;
  const auto add = [&](const std::string& elements, int more) {
    body += fmt::format("<g transform=\"translate(0 {})\">{}</g>\n", height, elements);
    height += more;
  };
  if (const problem& asked = subject.problem(); asked.fakes > 1 && !asked.unequal)
    add(caption("For fakes off by equal amounts"), caption_height + 4);
  subject.each_weighing([&](const reading_list& before, const listed_weighing& pans) {
    const drawing scale = draw_weighing(subject, pans, coin_tags::without);
    add(caption(fmt::format("Weighing {}", before.size() + 1)), caption_height - 6);
    add(fmt::format("<desc>{}</desc>{}", scale.description, scale.elements), scale.height);
  });
  for (const coin_number coin : subject.never_weighed())
    add(caption("Never weighed: " + subject.names()[coin]), caption_height + 4);

  out.print(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img">)"
      "\n<title>{2}: {3}</title>\n"
      R"(<rect width="100%" height="100%" fill="#fff"/>)"
      "\n{4}</svg>\n",
      drawing::width, height, xml_escaped(subject.question().words()), subject.size_words(), body);
}

}  // namespace counterfeit::generator
