#include "writers/header/foreign_names.hpp"

#include <cstddef>

namespace counterfeit::generator {
namespace {

/// Each of these also exists with an f or an l at its end.
constexpr std::string_view math_functions =
    "acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exp exp10 exp2 "
    "expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb j0 j1 jn ldexp lgamma llrint "
    "llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow remainder "
    "remquo rint round scalb scalbln scalbn significand sin sincos sinh sqrt tan tanh tgamma trunc y0 y1 "
    "yn ";

constexpr std::string_view other_c_names =
    "FILE abort abs aligned_alloc asctime at_quick_exit atexit atof atoi atol atoll bsearch btowc calloc "
    "clearerr clock clock_t ctime difftime div div_t exit fclose feclearexcept fegetenv fegetexceptflag "
    "fegetround feholdexcept feof feraiseexcept ferror fesetenv fesetexceptflag fesetround fetestexcept "
    "feupdateenv fflush fgetc fgetpos fgets fgetwc fgetws fopen fpclassify fpos_t fprintf fputc fputs "
    "fputwc fputws fread free freopen fscanf fseek fsetpos ftell fwide fwprintf fwrite fwscanf getc "
    "getchar getenv gets getwc getwchar gmtime imaxabs imaxdiv isalnum isalpha isblank iscntrl isdigit "
    "isfinite isgraph isinf islower isnan isnormal isprint ispunct isspace isupper iswalnum iswalpha "
    "iswblank iswcntrl iswctype iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper iswxdigit "
    "isxdigit jmp_buf labs lconv ldiv llabs lldiv localeconv localtime longjmp malloc mblen mbrlen "
    "mbrtowc mbsinit mbsrtowcs mbstowcs mbtowc memchr memcmp memcpy memmove memset mktime perror printf "
    "putc putchar puts putwc putwchar qsort quick_exit raise rand realloc remove rename rewind scanf "
    "setbuf setjmp setlocale setvbuf signal signbit snprintf sprintf srand sscanf strcat strchr strcmp "
    "strcoll strcpy strcspn strerror strftime strlen strncat strncmp strncpy strpbrk strrchr strspn "
    "strstr strtod strtof strtoimax strtok strtol strtold strtoll strtoul strtoull strtoumax strxfrm "
    "swprintf swscanf system time time_t timespec tm tmpfile tmpnam tolower toupper towctrans towlower "
    "towupper ungetc ungetwc va_list vfprintf vfscanf vfwprintf vfwscanf vprintf vscanf vsnprintf "
    "vsprintf vsscanf vswprintf vswscanf vwprintf vwscanf wcrtomb wcscat wcschr wcscmp wcscoll wcscpy "
    "wcscspn wcsftime wcslen wcsncat wcsncmp wcsncpy wcspbrk wcsrchr wcsrtombs wcsspn wcsstr wcstod "
    "wcstof wcstoimax wcstok wcstol wcstold wcstoll wcstombs wcstoul wcstoull wcstoumax wcsxfrm wctob "
    "wctomb wctrans wctype wmemchr wmemcmp wmemcpy wmemmove wmemset wprintf wscanf ";

constexpr std::string_view posix_names =
    "accept access acct alarm basename bcopy bind brk bzero chdir chmod chown clone close confstr connect "
    "creat crypt daemon daylight dup encrypt environ error ffs fileno fork fsync getcwd getdelim getline "
    "getopt getpid index ioctl isatty kill link listen lseek mkdir mmap nanosleep nice open optarg optind "
    "pause pipe poll popen putenv random read realpath recv revoke rindex rmdir select send setenv "
    "shutdown sleep socket stat strcasecmp strdup strndup strnlen strsep swab symlink sync syscall "
    "sysconf timer_t times timeval timezone truncate uint ulong umask uname unlink ushort usleep wait "
    "write ";

constexpr std::string_view common_macros =
    "ABSOLUTE B0 B1 B10 BIN CALLBACK CHANGE CONST DEC DEFAULT DELETE DIFFERENCE DISPLAY ERROR EULER "
    "EXTERNAL FALLING FALSE FAR HEX HIGH IGNORE IN INFINITE INPUT INTERNAL LOW NEAR OCT OPTIONAL OUT "
    "OUTPUT PI PURE RELATIVE RISING SERIAL THIS TRUE VOID cdecl emit far foreach forever hyper interface "
    "near pascal signals slots small stderr stdin stdout ";

/// Each word of `list` ends with a space.
bool has_word(std::string_view list, std::string_view word) {
  for (std::size_t end = 0; (end = list.find(' ')) != std::string_view::npos; list.remove_prefix(end + 1))
    if (list.substr(0, end) == word) return true;
  return false;
}

}  // namespace

bool is_c_library_name(std::string_view name) {
  const bool has_suffix = name.ends_with('f') || name.ends_with('l');
  return has_word(math_functions, name) || has_word(other_c_names, name) || has_word(posix_names, name) ||
         (has_suffix && has_word(math_functions, name.substr(0, name.size() - 1)));
}

bool is_common_macro(std::string_view name) { return has_word(common_macros, name); }

}  // namespace counterfeit::generator
