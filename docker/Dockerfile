FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true package \
 && mkdir /opt/fairsplit \
 && tar -xzf target/fairsplit-*.tar.gz -C /opt/fairsplit --strip-components=1

FROM eclipse-temurin:17-jre
COPY --from=build /opt/fairsplit /opt/fairsplit
RUN useradd --system --uid 10001 fairsplit && install -d -o fairsplit -m 700 /var/lib/fairsplit
USER fairsplit
ENV PATH=/opt/fairsplit/bin:$PATH FAIRSPLIT_HOST=0.0.0.0 FAIRSPLIT_DATA=/var/lib/fairsplit
EXPOSE 8080
ENTRYPOINT ["fairsplit"]
CMD ["serve"]
