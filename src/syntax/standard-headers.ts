const CPP_HEADERS = `algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts
  condition_variable coroutine deque exception execution expected filesystem flat_map flat_set format forward_list
  fstream functional future generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list
  locale map mdspan memory memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio
  regex scoped_allocator semaphore set shared_mutex source_location span spanstream sstream stack stacktrace stdexcept
  stdfloat stop_token streambuf string string_view strstream syncstream system_error thread tuple type_traits typeindex
  typeinfo unordered_map unordered_set utility valarray variant vector version`;

/** Each is `<name.h>` and `<cname>`. */
const C_HEADERS = `assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg
  stdatomic stdbool stddef stdint stdio stdlib string tgmath time uchar wchar wctype`;

/** The operating system's and the compiler's. They are C, so none can declare an operator or a hash. */
const SYSTEM_HEADERS = `alloca conio cxxabi direct dirent dlfcn emmintrin endian execinfo fcntl getopt grp immintrin intrin
  io libgen malloc memory netdb poll process pthread pwd sched semaphore strings syslog termios unistd windows winsock2
  x86intrin xmmintrin`;

const LIBRARY_FOLDER = /^(?:bits|ext|tr1|experimental|sys|linux|netinet|arpa)[/\\]/;

const HEADERS = new Set([
  'std',
  'std.compat',
  ...CPP_HEADERS.split(/\s+/),
  ...C_HEADERS.split(/\s+/).flatMap((name) => [`${name}.h`, `c${name}`]),
  ...SYSTEM_HEADERS.split(/\s+/).map((name) => `${name}.h`),
]);

/** Whether an include names a header of the standard library or the system. Those are modelled, never opened. */
export function isStandardHeader(path: string): boolean {
  // On Windows, `<Windows.h>` and `<bits\stdc++.h>` work too.
  return HEADERS.has(path) || /^win(?:dows|sock2)\.h$/i.test(path) || LIBRARY_FOLDER.test(path);
}
