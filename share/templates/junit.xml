<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="flopcheck" tests="{{tests}}" failures="{{failures}}" errors="{{errors}}" time="{{time}}">
{{#suites}}
  <testsuite name="{{name}}" tests="{{tests}}" failures="{{failures}}" errors="{{errors}}" skipped="0" time="{{time}}">
{{#cases}}
    <testcase classname="{{suite}}" name="{{id}}"{{?line}} file="{{file}}" line="{{line}}"{{/line}} time="{{time}}">
{{?failures}}
      <failure type="{{verdict}}" message="{{message}}">
{{#lines}}
{{.}}
{{/lines}}
      </failure>
{{/failures}}
{{?errors}}
      <error type="{{verdict}}" message="{{message}}">
{{#lines}}
{{.}}
{{/lines}}
      </error>
{{/errors}}
{{?passes}}
      <system-out>
{{#lines}}
{{.}}
{{/lines}}
      </system-out>
{{/passes}}
    </testcase>
{{/cases}}
  </testsuite>
{{/suites}}
</testsuites>
