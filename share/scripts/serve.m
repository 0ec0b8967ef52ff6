% Runs users' Octave functions for flopcheck. harness/measure/kinds/script/worker.h has the protocol.
1;

function flopcheck_end()
  kill(getpid(), SIG().KILL);
end

function numbers = flopcheck_read(stream, count)
  % As integers, which keeps the bits of a NaN.
  numbers = typecast(fread(stream, count, "uint64=>uint64"), "double");
  if numel(numbers) < count
    flopcheck_end();
  end
end

function text = flopcheck_read_text(stream)
  text = fread(stream, flopcheck_read(stream, 1), "char=>char").';
end

function values = flopcheck_read_array(stream, sizes, flat, as_row)
  words = flopcheck_read(stream, prod(sizes));
  part = @(first) reshape(words(first:sizes(3):end), sizes(2), sizes(1));
  if ~flat || as_row
    part = @(first) part(first).';
  end
  if sizes(3) == 2
    values = complex(part(1), part(2));
  else
    values = part(1);
  end
end

function flopcheck_reply(stream, fault, text, result, seconds)
  fwrite(stream, [fault, size(result), 1, 0, seconds, numel(text)], "double");
  fwrite(stream, text, "char");
  by_rows = @(part) reshape(part.', 1, []);
  fwrite(stream, typecast(vec([by_rows(real(result)); by_rows(imag(result))]), "uint64"), "uint64");
  fflush(stream);
end

function frame = flopcheck_users_frame(stack)
  frame = [];
  for each = stack(:).'
    if ~isempty(strfind(each.file, "/flopcheck-copy-"))
      each.file = getenv("FLOPCHECK_COPIED");
    end
    if each.line > 0 && ~isempty(each.file) && ~strncmp(each.name, "flopcheck_", 10) ...
        && isempty(regexp(each.file, '/share/(octave/|scripts/serve\.m$)', "once"))
      frame = each;
      return;
    end
  end
end

% The traps call this.
function flopcheck_place()
  frame = flopcheck_users_frame(dbstack());
  place = "";
  if ~isempty(frame)
    place = sprintf("%d %s %s", frame.line, regexprep(frame.name, '^.*>', ""), frame.file);
  end
  setenv("FLOPCHECK_PLACE", place);
end

% Without a byte order mark.
function text = flopcheck_text_of(file)
  text = fileread(file);
  text = text(1 + 3 * strncmp(text, "\xEF\xBB\xBF", 3):end);
end

% Without comments. A regular expression needs UTF-8, which many files are not.
function code = flopcheck_code_of(file)
  code = flopcheck_text_of(file);
  code(code > 127) = "?";
  code(code == "\r") = "\n";
  code = regexprep(code, '(?m)^\s*[%#]\{\s*$.*?^\s*[%#]\}\s*$|[%#][^\n]*', "");
end

% An unknown name is the script's own fault, unless it is a parameter or a function that is missing.
function unset = flopcheck_is_unset_variable(message, file)
  name = regexp(message, "^'(\\w+)' undefined[^\\n]*$", "tokens", "once");
  code = flopcheck_code_of(file);
  has = @(pattern) ~isempty(regexp(code, sprintf(pattern, name{1}), "once"));
  unset = ~isempty(name) && ~has('function[^\\n(]*\\([^)]*\\<%s\\>') ...
          && (has('\\<%s\\s*=[^=]') || ~has('\\<%s\\s*[(;\\n]') || has('[=*/+-]\\s*%s\\s*[;\\n]'));
end

% Whether its own shapes or indices are at fault, and the error with its place.
function [fault, text] = flopcheck_describe(failure, path)
  frame = flopcheck_users_frame(failure.stack);
  parsed = regexp(failure.message, '^parse error near line (\d+) of file ([^\n]*)\s*([^\n]*)', ...
                  "tokens", "once");
  % As Octave words it from version 10 on.
  reworded = regexp(failure.message, '^([^\n]*?) near line (\d+), column \d+ in file ([^\n]*)', ...
                    "tokens", "once");
  stops = false;
  if ~isempty(parsed)
    text = sprintf("%s:%s: %s", parsed{[2, 1, 3]});
  elseif ~isempty(reworded) && strcmp(failure.identifier, "Octave:parse-error")
    text = sprintf("%s:%s: %s", reworded{[3, 2, 1]});
  elseif isempty(frame)
    text = sprintf("%s: %s", path, failure.message);
  else
    text = sprintf("%s:%d: %s", frame.file, frame.line, failure.message);
    stops = any(strcmp(failure.identifier, {"Octave:index-out-of-bounds", "Octave:bad-index", ...
                                            "Octave:invalid-index", "Octave:nonconformant-args"})) ...
            || ~isempty(regexp(failure.message, ...
                               '^(reshape: |permute: |(vertical|horizontal) dimensions mismatch)')) ...
            || flopcheck_is_unset_variable(failure.message, frame.file);
  end
  fault = 1 + stops;
  text = regexprep(text, {' near line \d+, column \d+', '\s*\n\s*', ...
                          ' The \S+ function belongs to the (\S+) package.*', ' Please read <.*'}, ...
                   {"", " ", "; it is in the Debian package octave-$1", ""});
  if ~stops && endsWith(text, "' undefined")
    text = [text, "; if that is a parameter, add a function that passes it"];
  end
end

% Only the first function of a file can be called from outside, so all are read as a script. That is
% a copy, since eval would lose their lines.
function flopcheck_define_all(path)
  text = ["1; ", flopcheck_text_of(path)];
  [file, copy] = mkstemp(fullfile(tempdir(), "flopcheck-copy-XXXXXX"));
  setenv("FLOPCHECK_COPIED", path);
  try
    fwrite(file, text);
    fclose(file);
    source(copy);
  catch failure
    unlink(copy);
    % This says what is wrong with it, which source does not.
    eval(text);
    rethrow(failure);
  end
  unlink(copy);
end

function handle = flopcheck_load(path, name, arity)
  [directory, stem, extension] = fileparts(path);
  cd(directory);
  if isempty(regexp(flopcheck_code_of(path), '^\s*function\>', "once"))
    if isempty(name)
      error("it is no function file. If it defines a function, name that with :function=NAME");
    end
    source(path);
  elseif ~strcmp(extension, ".m")
    error("Octave finds a function only in a file whose name ends in .m, in lower case");
  elseif isempty(name) || strcmp(name, stem)
    name = stem;
  else
    flopcheck_define_all(path);
  end
  if ~exist(name)
    error("it defines no function %s", name);
  end
  handle = str2func(name);
  if nargout(name) == 0 || (nargin(name) >= 0 && nargin(name) < arity)
    error("%s is called as y = %s(%s). Add a function that calls it so", name, name, ...
          {"x", "x, h"}{arity});
  end
end

function flopcheck_execute(handle, requests, replies)
  head = flopcheck_read(requests, 10);
  given = {flopcheck_read_array(requests, head(1:3), head(7), head(8))};
  if head(5) > 0
    given{2} = flopcheck_read_array(requests, head(4:6), head(7), head(8));
  end
  start = tic();
  for repeat = 1:head(10)
    result = handle(given{:});
  end
  seconds = toc(start);
  if ~isnumeric(result) || ndims(squeeze(result)) > 2
    flopcheck_reply(replies, 3, sprintf("returns a %s of size %s", class(result), ...
                                        mat2str(size(result))), [], 0);
  else
    flopcheck_reply(replies, 0, "", double(full(squeeze(result))), seconds);
  end
end

function flopcheck_work(requests, replies)
  fwrite(replies, getpid(), "double");
  fflush(replies);
  texts = arrayfun(@(~) flopcheck_read_text(requests), 1:4, "UniformOutput", false);
  [path, name, library, trace] = texts{:};
  try
    handle = flopcheck_load(path, name, flopcheck_read(requests, 1));
    if ~isempty(trace)
      setenv("FLOPCHECK_TRACE", trace);
      autoload("flopcheck_trap", library);
      flopcheck_trap();
    end
    flopcheck_reply(replies, 0, "", [], 0);
    while true
      flopcheck_execute(handle, requests, replies);
    end
  catch failure
    [fault, text] = flopcheck_describe(failure, path);
    flopcheck_reply(replies, fault, text, [], 0);
  end
end

% Ends the worker once flopcheck has gone, since a script may never return.
function flopcheck_watch(requests, replies, life)
  dup2(fopen("/dev/null", "r"), stdin);
  lifeline = fopen(life, "r");
  worker = fork();
  if worker == 0
    flopcheck_work(fopen(requests, "r"), fopen(replies, "w"));
  else
    fread(lifeline, 1);
    kill(worker, SIG().KILL);
    waitpid(worker);
  end
end

function flopcheck_serve()
  silent_functions(true);
  warning("off", "all");
  crash_dumps_octave_core(false);
  fftw("threads", 1);
  % MATLAB's users expect bitrevorder and dftmtx.
  try
    pkg("load", "signal");
  end
  printf("+");
  fflush(stdout);
  dup2(fopen("/dev/null", "w"), stdout);
  % Not fgetl, which waits for the start of the next line.
  while true
    line = "";
    do
      [line(end + 1), count] = flopcheck_next_byte();
    until count == 0 || line(end) == "\n"
    if count == 0
      return;
    end
    if fork() == 0
      unwind_protect
        flopcheck_watch(ostrsplit(line, " "){1:3});
      unwind_protect_cleanup
        flopcheck_end();
      end
    end
    while waitpid(-1, WNOHANG()) > 0
    end
  end
end

function [byte, count] = flopcheck_next_byte()
  [byte, count] = fread(stdin, 1, "char=>char");
  byte = [byte, "\n"](1);
end

flopcheck_serve();
